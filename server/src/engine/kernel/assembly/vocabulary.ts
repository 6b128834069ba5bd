import { LetterGraph } from '../../tables/letterGraph';
import { WordFacts, WordFlag } from '../../tables/wordFacts';
import { IMPOSSIBLE, stepsWithin } from './steps';

/** Only words that cost less than this may be part of a run-on, since rarer ones would split any string. */
const MAX_COST_OF_PART = stepsWithin(15);

/** The words that a graph walk may find. */
export class Vocabulary {
  constructor(
    readonly graph: LetterGraph,
    readonly reversedGraph: LetterGraph,
    private readonly facts: WordFacts,
  ) {}

  /** The steps that it costs to offer the word, alone or as one of several. */
  cost(word: i32, alone: bool): i32 {
    const facts = this.facts;
    const cost: i32 = facts.costs[word];
    if (facts.has(word, WordFlag.Unsuggested)) return IMPOSSIBLE;
    if (alone) return cost;
    const isListed = facts.has(word, WordFlag.Listed | WordFlag.ListedCapitalised);
    return cost < MAX_COST_OF_PART && isListed && !facts.has(word, WordFlag.Fragment) ? cost : IMPOSSIBLE;
  }
}
