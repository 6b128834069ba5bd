import { LetterGraph } from '../../lexicon/letterGraph';
import { WordFacts, WordFlag } from '../../lexicon/wordFacts';

/** Rarer words make run-ons out of anything. */
const DEAREST_PART = 15;

/** What a walk may find. */
export class Vocabulary {
  constructor(readonly graph: LetterGraph, readonly reversedGraph: LetterGraph, private readonly facts: WordFacts) {}

  /** The cost of offering the word, alone or as one of several; infinite if it is not to be offered. */
  cost(word: i32, alone: bool): f64 {
    const facts = this.facts;
    const cost = facts.cost(word);
    if (facts.has(word, WordFlag.Unsuggested)) return Infinity;
    if (alone) return cost;
    const isListed = facts.has(word, WordFlag.Listed | WordFlag.ListedCapitalised);
    return cost < DEAREST_PART && isListed && !facts.has(word, WordFlag.Fragment) ? cost : Infinity;
  }
}
