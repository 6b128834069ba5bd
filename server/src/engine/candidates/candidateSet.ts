import type { Reading } from './decoder';
import { MEMORY, type Purview, type Term, type Token, isWord } from '../tokens';
import { type CategorySet, keyOf } from '../lexicon';
import { NO_WORD } from '../tables';
import type { Tables } from '../check/model';
import type { Spelling } from './spellings';
import type { UserWords } from './userWords';
import type { CategorisedTerm, Context } from '../scoring';

/** A focus that has candidates, with all that the reranker may ask about it. */
export interface CandidateSet {
  readonly tables: Tables;
  readonly userWords: UserWords;
  readonly purview: Purview;
  readonly token: Token;
  /** Only for a word that is not accepted outright. */
  readonly spelling?: Spelling;
  readonly typed: Reading;
  /** Best first, by the decoder. */
  readonly candidates: readonly Reading[];
}

/** The typed reading and the candidates, cut down to where they differ. */
export function contextOf({ tables, userWords, purview, token, spelling, typed, candidates }: CandidateSet): Context {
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
    return userWords.categories(
      term.spelling === undefined ? purview.keyAt(tokens.indexOf(term as Token)) : keyOf(term.spelling),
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
        categories: word === NO_WORD ? unlistedCategories(terms[i]) : tables.lexicon.categories(word),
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
