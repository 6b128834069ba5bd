import type { Term } from '../tokens';
import type { CategorySet } from '../lexicon';

export interface CategorisedTerm extends Term {
  /** From the lexicon, a derivation or the writer. Empty for marks, special forms and unknown words. */
  readonly categories: CategorySet;
}

/** Competing readings of the focus, in the context that they share. */
export interface Context {
  /** What has slid off the left of the purview in this sentence. It begins with `Sym.SentenceStart` if it reaches that far. */
  readonly remembered: readonly CategorisedTerm[];
  /** The purview left of the focus. It begins with `Sym.SentenceStart` if it reaches that far. */
  readonly before: readonly CategorisedTerm[];
  /** The first is the text as typed. Each is a few terms, and they may differ in length. */
  readonly readings: readonly (readonly CategorisedTerm[])[];
  /** The purview right of the focus. Unless it ends with the mark that ends the sentence, more may follow. */
  readonly after: readonly CategorisedTerm[];
}
