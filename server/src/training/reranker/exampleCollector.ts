import { CandidateGenerator, type CandidateSet, type SetKind } from '../../engine/candidates';
import type { Tables } from '../../engine/check';
import { OPAQUE } from '../../engine/finding';
import { fixOf } from '../../engine/findings';
import { type Usage, isMisspelling } from '../../engine/lexicon';
import { DEFAULT_OPTIONS } from '../../engine/options';
import { Sym } from '../../engine/tables';
import { purviewsOf, textAt } from '../../engine/tokens';
import { type LabelledEdit, type LabelledRow, applyEdits, comparable } from '../../text/labelledRows';
import { Random } from '../random';
import { AS_TYPED, type Label } from './examples';

/** How often a doubtful word is shown with no right context, as it is when it has just been typed. */
const JUST_TYPED = 0.12;
/**
 * Right words that the decoder prefers by more than this margin are plentiful and easy, so only one in so many is kept.
 */
const EASY = { margin: 1.5, keepOneIn: 5 };
/** Words this many characters from an error are shown too, so that the reranker learns not to blame them. */
const BYSTANDERS = 8;

/** A paragraph to learn from. */
export interface Passage {
  readonly text: string;
  readonly isComment?: boolean;
  /** Whether it is from one of the projects whose use of words the model counts. */
  readonly isFromProject?: boolean;
}

/** By kind of set, the `unmarked` of its examples. A kind that is left out is not collected. */
export type Unmarked = Partial<Record<SetKind, number>>;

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

  addRight(passage: Passage, shares: Unmarked): void {
    this.own = { projects: Number(passage.isFromProject ?? false), corrections: 0 };
    for (const set of this.candidateSets(passage, 0, passage.text.length)) {
      const { kind, typed, candidates, purview } = set;
      const unmarked = shares[kind];
      // Text that has a known misspelling is not so right.
      if (
        unmarked === undefined ||
        (kind === 'doubtful' && isMisspelling(this.tables.projectUsage.of(textAt(purview, purview.focus))))
      )
        continue;
      const isEasy = kind !== 'keys' && (candidates.at(0)?.cost ?? Infinity) - typed.cost > EASY.margin;
      const weight = isEasy ? EASY.keepOneIn : 1;
      if (this.random.below(weight) === 0) this.add(set, { answer: AS_TYPED, weight, unmarked });
    }
  }

  /** `isReal` tells that the model's counts of corrections include this one. */
  addWrong(
    passage: Passage,
    error: LabelledEdit,
    weight: number,
    { isReal = false, bystanders = BYSTANDERS } = {},
  ): void {
    const { text } = passage;
    const { start, end } = error;
    const right = applyEdits(text, [error]);
    const isOfCase = comparable(right) === comparable(text);
    for (const set of this.candidateSets(passage, start - bystanders, end + bystanders)) {
      const { kind, purview, token } = set;
      const answer = set.candidates.findIndex(({ edge }) => {
        const fix = fixOf(this.tables.lexicon, purview, edge);
        const fixed = applyEdits(text, [{ ...fix, fix: fix.text }]);
        return isOfCase ? fixed === right : comparable(fixed) === comparable(right);
      });
      const isError = token.start < end && start < token.end;
      this.own = { projects: 0, corrections: Number(isReal && isError) };
      if (answer >= 0) this.add(set, { answer, weight, unmarked: 0 });
      else if (isError && kind === 'doubtful') this.add(set, { answer: set.candidates.length, weight, unmarked: 0 });
      else if (!isError && kind === 'listed') this.add(set, { answer: AS_TYPED, weight, unmarked: 0 });
    }
  }

  /** A real error as it was made, and its text as it was mended. */
  addRow(row: LabelledRow, weight: number, shares?: Unmarked): void {
    const passage = { isComment: row.register === 'comments', isFromProject: row.register !== undefined };
    for (const edit of row.edits) this.addWrong({ ...passage, text: proseOf(row) }, edit, weight, { isReal: true });
    if (shares) this.addRight({ ...passage, text: applyEdits(proseOf(row), row.edits) }, shares);
  }

  private *candidateSets({ text, isComment }: Passage, from: number, to: number): Generator<CandidateSet> {
    for (const purview of purviewsOf(this.tables.lexicon, text, DEFAULT_OPTIONS, isComment)) {
      const { start, end, symbol } = purview.tokens[purview.focus];
      if (end < from || start > to) continue;
      const status = this.generator.status(purview);
      const isJustTyped = (status === 'doubtful' || symbol === Sym.Identifier) && this.random.next() < JUST_TYPED;
      const seen = isJustTyped ? { ...purview, end: purview.focus + 1 } : purview;
      for (const set of [this.generator.generate(seen, status), this.generator.keySlips(seen)]) if (set) yield set;
    }
  }
}

/** Inline code becomes what the prose layer would make of it, padded so that offsets stay. */
const proseOf = ({ text }: LabelledRow): string => text.replace(/`[^`]+`/g, (code) => OPAQUE.repeat(code.length));
