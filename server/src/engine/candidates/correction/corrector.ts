import type { Address, Kernel } from '../../kernel';
import {
  CORRECTION_ROW,
  CorrectionColumn,
  type ErrorRules,
  type LetterGraph,
  MAX_KEY_LENGTH,
  type Relation,
  type WordFacts,
  letterOf,
} from '../../tables';
import type { Term } from '../../tokens';

export interface Correction {
  readonly words: readonly number[];
  /** The cost of the error rules that it took. */
  readonly cost: number;
  readonly errors: number;
  /** The sum of `cost` and the cost of the words with no context. */
  readonly total: number;
  /** How the two differ, where it is not by the error rules. */
  readonly relation?: Relation;
}

/** A correction that is a word which the lexicon lacks: one of the writer's own, or a derived one. */
export interface UnlistedCorrection extends Pick<Correction, 'cost' | 'errors'> {
  readonly term: Term;
}

/** The words that may be offered: the lexicon's, or the writer's own. */
export interface Vocabulary extends WordFacts {
  readonly graph: LetterGraph;
  readonly reversedGraph: LetterGraph;
}

export interface Reach {
  readonly errors: number;
  /** Corrections are dropped whose total is more than this, or more than `beam` above the best. */
  readonly total: number;
  readonly beam: number;
}

/** Spelling correction by the error rules. The search itself is the kernel's `GraphWalk`. */
export class Corrector {
  private readonly rules: Address<'rules'>;
  private readonly walk: Address<'walk'>;
  private readonly letters: Uint8Array;
  private readonly rows: Float64Array;

  constructor(
    private readonly kernel: Kernel,
    rules: ErrorRules,
    vocabulary: Vocabulary,
  ) {
    const { calls } = kernel;
    const { typed, meant, costs, contextRows, contexts, nearKeys } = rules.sections;
    const { graph, reversedGraph } = vocabulary;
    this.rules = kernel.once(rules, () =>
      calls.newRules(...kernel.arrays(typed, meant, costs, contextRows, contexts, nearKeys)),
    );
    this.walk = kernel.once(graph, () =>
      calls.newWalk(...kernel.arrays(graph.cells, reversedGraph.cells), kernel.facts(vocabulary)),
    );
    this.letters = kernel.view(Uint8Array, calls.keyLetters());
    this.rows = kernel.view(Float64Array, calls.correctionRows());
  }

  /** Finds the corrections of `key`, which may hold a space, best first. */
  correct(key: string, { errors, total, beam }: Reach): Correction[] {
    if (key.length > MAX_KEY_LENGTH) return [];
    for (let i = 0; i < key.length; i++) this.letters[i] = letterOf(key.charCodeAt(i));
    const count = this.kernel.calls.correct(this.walk, this.rules, key.length, errors, total, beam);
    const found: Correction[] = [];
    for (let i = 0; i < count; i++) found.push(this.correctionAt(i * CORRECTION_ROW));
    return found.sort((a, b) => a.total - b.total);
  }

  private correctionAt(row: number): Correction {
    const { rows } = this;
    const words: number[] = [];
    for (let i = 0; i < rows[row + CorrectionColumn.WordCount]; i++)
      words.push(rows[row + CorrectionColumn.Words + i] | 0);
    return {
      words,
      cost: rows[row + CorrectionColumn.Cost],
      errors: rows[row + CorrectionColumn.Errors] | 0,
      total: rows[row + CorrectionColumn.Total],
    };
  }
}
