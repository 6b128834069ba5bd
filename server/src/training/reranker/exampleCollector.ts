import { CandidateGenerator, type CandidateSet, SET_KINDS, type SetKind } from '../../engine/candidates';
import type { Tables } from '../../engine/check';
import { fixOf } from '../../engine/findings';
import { type Usage, isMisspelling } from '../../engine/lexicon';
import { DEFAULT_OPTIONS } from '../../engine/options';
import { Sym } from '../../engine/tables';
import { type Purview, purviewsOf, textAt } from '../../engine/tokens';
import { type LabelledEdit, type LabelledRow, applyEdits, comparable } from '../../text/labelledRows';
import { overlaps } from '../../text/span';
import { proseOf } from '../corpus/errorData';
import { Random } from '../random';
import { AS_TYPED, type Label, NO_FOLD, type Origin } from './examples';

/** How often a doubtful word is shown with no right context, as it is when it has just been typed. */
const JUST_TYPED = 0.12;
/** Words this many characters from an error are shown too, so that the reranker learns not to blame them. */
const BYSTANDERS = 8;
/** No fix reaches further from its focus than so many characters. */
const MAX_FIX_REACH = 40;

/** A paragraph to learn from. */
export interface Passage extends Pick<Label, 'origin' | 'fold'> {
  readonly text: string;
  readonly isComment?: boolean;
  /** Whether it is from one of the projects whose use of words the model counts. */
  readonly isFromProject?: boolean;
}

export const passageOf = (row: LabelledRow, origin: Origin, fold = NO_FOLD): Passage => ({
  text: proseOf(row),
  isComment: row.register === 'comments',
  isFromProject: origin === 'commit' && row.register !== undefined,
  origin,
  fold,
});

/** Runs the engine as far as the reranker, and hands each candidate set on with its right answer. */
export class ExampleCollector {
  /** The model's tables, as they would be without the passage's own project. */
  readonly tables: Tables;
  private readonly generator: CandidateGenerator;
  private own: Usage = { projects: 0, corrections: 0 };

  constructor(
    tables: Tables,
    private readonly random: Random,
    private readonly add: (set: CandidateSet, label: Label) => void,
  ) {
    // A user's project is not among those counted, so what the passage's own project added is taken out again.
    const of = (text: string): Usage => {
      const { projects, corrections } = tables.projectUsage.of(text);
      return {
        projects: Math.max(0, projects - this.own.projects),
        corrections: Math.max(0, corrections - this.own.corrections),
      };
    };
    this.tables = { ...tables, projectUsage: { of } };
    this.generator = new CandidateGenerator(tables, DEFAULT_OPTIONS);
  }

  addRight(passage: Passage, kinds: readonly SetKind[] = SET_KINDS): void {
    const { text, origin, fold } = passage;
    this.own = { projects: Number(passage.isFromProject ?? false), corrections: 0 };
    for (const set of this.candidateSets(passage, 0, text.length)) {
      const { kind, purview } = set;
      // Text that has a known misspelling is not so right.
      const isKnownWrong =
        kind === 'doubtful' && isMisspelling(this.tables.projectUsage.of(textAt(purview, purview.focus)));
      if (kinds.includes(kind) && !isKnownWrong) this.add(set, { answer: AS_TYPED, weight: 1, origin, fold });
    }
  }

  /** Shows one error, and the words within `bystanders` characters of it. */
  addWrong(passage: Passage, error: LabelledEdit, weight: number, bystanders = BYSTANDERS): void {
    const { text, origin, fold } = passage;
    const isReal = origin === 'commit';
    for (const set of this.candidateSets(passage, error.start - bystanders, error.end + bystanders)) {
      const answer = this.answerOf(set, text, [error]);
      // The model's counts of corrections include a real error's own.
      this.own = { projects: 0, corrections: Number(isReal && overlaps(set.token, error)) };
      const isFound = answer !== AS_TYPED && answer < set.candidates.length;
      const isShown = set.kind === 'doubtful' ? answer !== AS_TYPED : set.kind !== 'keys' && answer === AS_TYPED;
      if (isFound || isShown) this.add(set, { answer, weight, origin, fold });
    }
  }

  /** Shows every word of a passage in which all the errors are marked. */
  addProofread(passage: Passage, errors: readonly LabelledEdit[]): void {
    const { text, origin, fold } = passage;
    this.own = { projects: 0, corrections: 0 };
    for (const set of this.candidateSets(passage, 0, text.length)) {
      // Its readers let capitals and commas pass.
      if (!set.candidates.some(({ edge }) => edge.keySlip))
        this.add(set, { answer: this.answerOf(set, text, errors), weight: 1, origin, fold });
    }
  }

  private answerOf(
    { candidates, purview, token }: CandidateSet,
    text: string,
    errors: readonly LabelledEdit[],
  ): number {
    const near = errors.filter(
      ({ start, end }) => start <= token.end + MAX_FIX_REACH && end >= token.start - MAX_FIX_REACH,
    );
    if (near.length === 0) return AS_TYPED;
    const fixed = candidates.map(({ edge }) => {
      const fix = fixOf(this.tables.lexicon, purview, edge);
      return applyEdits(text, [{ ...fix, fix: fix.text }]);
    });
    for (const error of near) {
      const right = applyEdits(text, [error]);
      const isOfCase = comparable(right) === comparable(text);
      const answer = fixed.findIndex((each) => (isOfCase ? each === right : comparable(each) === comparable(right)));
      if (answer >= 0) return answer;
    }
    // A gap is checked with the word before it.
    const isAt = ({ start, end }: LabelledEdit): boolean =>
      start === end ? token.end <= start && start <= token.end + 1 : overlaps(token, { start, end });
    return near.some(isAt) ? candidates.length : AS_TYPED;
  }

  private *candidateSets({ text, isComment, origin }: Passage, from: number, to: number): Generator<CandidateSet> {
    const { generator } = this;
    for (const purview of purviewsOf(this.tables.lexicon, text, DEFAULT_OPTIONS, isComment)) {
      const { start, end, symbol } = purview.tokens[purview.focus];
      if (end < from || start > to) continue;
      const status = generator.status(purview);
      const mayBeJustTyped = origin !== 'proofread' && (status === 'doubtful' || symbol === Sym.Identifier);
      const seen = mayBeJustTyped && this.random.next() < JUST_TYPED ? justTyped(purview) : purview;
      for (const set of [generator.generate(seen, status), generator.keySlips(seen), generator.compounds(purview)])
        if (set) yield set;
    }
  }
}

const justTyped = (purview: Purview): Purview => ({ ...purview, end: purview.focus + 1 });
