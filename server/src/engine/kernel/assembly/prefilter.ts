import { NO_WORD } from '../../tables/letterGraph';
import { Shape } from '../../tables/shape';
import { Sym, standsForWord } from '../../tables/symbols';
import { WordFlag } from '../../tables/wordFacts';
import { SPLITTING_COST, BeamWidth } from '../../tables/layout';
import { CandidateSearch } from './candidateSearch';

/** Slides the purview past the tokens that are beyond question: marks, special forms, and plainly listed words with no candidate. Most are. */
export class Prefilter {
  constructor(private readonly search: CandidateSearch) {}

  /** The first token from `from` up to `to` that there may be something to say of, or else `to`. */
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
    if (terms.shape(focus) === Shape.Upper) return false;
    if (focus + 1 < search.pruner.end && this.mayTakeInNext(focus)) return true;
    search.find(focus);
    return search.count > 0;
  }

  /** Whether the word may be doubled, or the first part of a split one. */
  private mayTakeInNext(focus: i32): bool {
    const facts = this.search.facts;
    const pruner = this.search.pruner;
    const next = pruner.terms.word(focus + 1);
    if (next === pruner.terms.word(focus) || facts.isFragment(next, pruner.terms.shape(focus + 1))) return true;
    const closedUp = pruner.terms.closedUp(focus + 1);
    if (!facts.isOffered(closedUp)) return false;
    pruner.consider(focus, focus + 2, BeamWidth.Word);
    return pruner.passes(SPLITTING_COST, facts.symbol(closedUp), Sym.Nothing);
  }
}
