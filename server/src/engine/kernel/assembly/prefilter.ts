import { NO_WORD } from '../../tables/letterGraph';
import { standsForWord } from '../../tables/symbols';
import { WordFlag } from '../../tables/wordFacts';
import { CandidateSearch } from './candidateSearch';

/** Slides the purview past marks, special forms and listed words with no candidate, which is most tokens. */
export class Prefilter {
  constructor(private readonly search: CandidateSearch) {}

  /** The first token from `from` up to `to` that may get a finding, or else `to`. */
  next(from: i32, to: i32, reachLeft: i32, lag: i32): i32 {
    const pruner = this.search.pruner;
    for (let focus = from; focus < to; focus++) {
      pruner.start = max(0, focus - reachLeft);
      pruner.end = min(pruner.count, focus + 1 + lag);
      if (this.isInQuestion(focus)) return focus;
    }
    return to;
  }

  private isInQuestion(focus: i32): bool {
    const search = this.search;
    const terms = search.pruner.terms;
    const word = terms.word(focus);
    if (word === NO_WORD) return standsForWord(terms.symbol(focus));
    if (
      !search.facts.isListed(word, terms.shape(focus)) ||
      search.facts.has(word, WordFlag.Regional | WordFlag.Fragment)
    )
      return true;
    if (!search.isSearched(focus)) return false;
    search.find(focus);
    return search.count > 0;
  }
}
