import { CandidateGenerator, type CandidateSet } from '../../engine/candidates';
import type { Tables } from '../../engine/check';
import { fixText, proposalOf } from '../../engine/findings';
import { DEFAULT_OPTIONS } from '../../engine/options';
import { Evidence } from '../../engine/scoring';
import { keyAt, purviewsOf } from '../../engine/tokens';
import { type LabelledEdit, applyEdits, comparable } from '../../text/labelledRows';
import type { Random } from '../random';
import { AS_TYPED, type Example } from './examples';

/** How often a doubtful word is shown with no right context, as it is when it has just been typed. */
const JUST_TYPED = 0.12;
/** Right words that the decoder prefers by more than this margin are plentiful and easy, so only one in so many is kept. */
const EASY = { margin: 2, keepOneIn: 4 };
/** Words this many characters from an error are shown too, so that the reranker learns not to blame them. */
const BYSTANDERS = 8;

/** Runs the engine as far as the reranker, and keeps the evidence with the right answer. */
export class ExampleCollector {
  readonly listed: Example[] = [];
  readonly doubtful: Example[] = [];
  private readonly generator: CandidateGenerator;

  /** Right text that has one of the `misspellings` is not so right, and those words are left out. */
  constructor(
    private readonly tables: Tables,
    private readonly misspellings: ReadonlySet<string>,
    private readonly random: Random,
  ) {
    this.generator = new CandidateGenerator(tables, DEFAULT_OPTIONS);
  }

  /** `unmarked` is as in `Example`, for listed and for doubtful words. Those that it leaves out are not collected. */
  addRight(
    text: string,
    unmarked: { listed?: number; doubtful?: number },
    weight = 1,
    wanted?: (set: CandidateSet) => boolean,
  ): void {
    for (const set of this.candidateSets(text, 0, text.length, unmarked.listed === undefined)) {
      const { spelling, typed, candidates, purview } = set;
      const share = spelling ? unmarked.doubtful : unmarked.listed;
      if (
        share === undefined ||
        (spelling && this.misspellings.has(keyAt(purview, purview.focus))) ||
        wanted?.(set) === false
      )
        continue;
      const thinning = (candidates.at(0)?.cost ?? Infinity) - typed.cost > EASY.margin ? EASY.keepOneIn : 1;
      if (this.random.below(thinning) === 0) this.add(set, AS_TYPED, thinning * weight, share);
    }
  }

  addWrong(text: string, error: LabelledEdit, weight: number, bystanders = BYSTANDERS): void {
    const { start, end } = error;
    const right = comparable(applyEdits(text, [error]));
    for (const set of this.candidateSets(text, start - bystanders, end + bystanders)) {
      const { purview, token, spelling } = set;
      const answer = set.candidates.findIndex(({ edge }) => {
        const proposal = proposalOf(purview, edge, 1);
        const [from, to] = [token.start + proposal.start, token.start + proposal.end];
        const fix = fixText(this.tables.lexicon, proposal, text.slice(from, to), { curlyApostrophes: false });
        return comparable(applyEdits(text, [{ start: from, end: to, fix }])) === right;
      });
      const isError = token.start < end && start < token.end;
      if (answer >= 0) this.add(set, answer, weight);
      else if (isError && spelling) this.add(set, set.candidates.length, weight);
      else if (!isError && !spelling) this.add(set, AS_TYPED, weight);
    }
  }

  private *candidateSets(text: string, from: number, to: number, onlyDoubtful = false): Generator<CandidateSet> {
    for (const purview of purviewsOf(this.tables.lexicon, text, DEFAULT_OPTIONS)) {
      const { start, end } = purview.tokens[purview.focus];
      if (end < from || start > to) continue;
      const status = this.generator.status(purview);
      if (onlyDoubtful && status !== 'doubtful') continue;
      const isJustTyped = status === 'doubtful' && this.random.next() < JUST_TYPED;
      const set = this.generator.generate(isJustTyped ? { ...purview, end: purview.focus + 1 } : purview, status);
      if (set) yield set;
    }
  }

  private add(set: CandidateSet, answer: number, weight: number, unmarked = 0): void {
    const evidence = new Evidence(set, this.tables, DEFAULT_OPTIONS);
    evidence.addNgrams();
    evidence.addNetwork();
    evidence.addGrammar();
    const example = {
      shared: Float32Array.from(evidence.shared),
      own: evidence.own.map((row) => Float32Array.from(row)),
      answer,
      weight,
      unmarked,
    };
    (set.spelling ? this.doubtful : this.listed).push(example);
  }
}
