import type { CandidateSet, UserWords } from '../candidates';
import { type CategorySet, type Lexicon, keyOf } from '../lexicon';
import { NO_WORD } from '../tables';
import { MEMORY, type Term, type Token, isWord, keyAt } from '../tokens';

export interface CategorisedTerm extends Term {
  /** From the lexicon, a derivation or the writer. Empty for marks, special forms and unknown words. */
  readonly categories: CategorySet;
}

/** Competing readings of the focus, in the context that they share. */
export interface Context {
  /**
   * What has slid off the left of the purview in this sentence. It begins with `Sym.SentenceStart` if it reaches that
   * far.
   */
  readonly remembered: readonly CategorisedTerm[];
  /** The purview left of the focus. It begins with `Sym.SentenceStart` if it reaches that far. */
  readonly before: readonly CategorisedTerm[];
  /** The first is the text as typed. Each is a few terms, and they may differ in length. */
  readonly readings: readonly (readonly CategorisedTerm[])[];
  /** The purview right of the focus. Unless it ends with the mark that ends the sentence, more may follow. */
  readonly after: readonly CategorisedTerm[];
}

/** The typed reading and the candidates, cut down to where they differ. */
export function contextOf(
  { purview, token, spelling, typed, candidates }: CandidateSet,
  lexicon: Lexicon,
  userWords?: UserWords,
): Context {
  const { tokens } = purview;
  const paths = [typed.terms, ...candidates.map(({ terms }) => terms)];
  const [first] = paths;
  const shortest = Math.min(...paths.map(({ length }) => length));
  const same = (a: Term, b: Term): boolean => a === b || (a.word === b.word && a.word !== NO_WORD);
  let head = 0;
  while (head < shortest && paths.every((path) => same(path[head], first[head]))) head++;
  let tail = 0;
  while (
    head + tail < shortest &&
    paths.every((path) => same(path[path.length - 1 - tail], first[first.length - 1 - tail]))
  )
    tail++;

  const unlistedCategories = (term: Term): CategorySet => {
    if (!isWord(term)) return 0;
    if (term === token && spelling?.derivation) return spelling.derivation.categories;
    return (
      userWords?.categories(
        term.spelling === undefined ? keyAt(purview, tokens.indexOf(term as Token)) : keyOf(term.spelling),
      ) ?? 0
    );
  };
  const categorise = (
    terms: readonly Term[],
    from: number,
    to: number,
    all: CategorisedTerm[] = [],
  ): CategorisedTerm[] => {
    for (let i = from; i < to; i++) {
      const { word, symbol, shape } = terms[i];
      all.push({
        word,
        symbol,
        shape,
        categories: word === NO_WORD ? unlistedCategories(terms[i]) : lexicon.categories(word),
      });
    }
    return all;
  };
  return {
    remembered: categorise(tokens, Math.max(0, purview.start - MEMORY), purview.start),
    before: categorise(first, 0, head, categorise(tokens, purview.start, typed.from)),
    readings: paths.map((path) => categorise(path, head, path.length - tail)),
    after: categorise(tokens, typed.to, purview.end, categorise(first, first.length - tail, first.length)),
  };
}
