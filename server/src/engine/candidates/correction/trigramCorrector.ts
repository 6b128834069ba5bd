/**
 * Bowden's second method. Positional binary trigrams spot where a word is wrong, reverse Damerau edits there give
 * candidates, and the trigrams check those before the lexicon does. They are ranked by how common the kind of error and
 * the word are. It mends one error a word, and none in a word whose trigrams are all allowed.
 */
import { NO_WORD, WordFlag } from '../../tables';
import type { Lexicon } from '../../lexicon';
import type { Correction } from './corrector';
import { type DamerauError, undoneErrors } from './damerau';
import { MAX_TRIGRAM_WORD_LENGTH, LetterTrigrams, type Triple } from './letterTrigrams';

/**
 * Whether the error at `at` could have spoilt the triple. One that changes the length moves every letter to another
 * table.
 */
function explains(error: DamerauError, at: number, triple: Triple): boolean {
  if (error === 'substitution') return triple.includes(at);
  return error !== 'transposition' || triple.includes(at) || triple.includes(at + 1);
}

export class TrigramCorrector {
  private readonly trigrams: LetterTrigrams;

  constructor(private readonly lexicon: Lexicon) {
    this.trigrams = new LetterTrigrams(lexicon);
  }

  /** Finds the corrections of `key`, best first. */
  correct(key: string): Correction[] {
    const { lexicon, trigrams } = this;
    const violations = key.length < MAX_TRIGRAM_WORD_LENGTH ? [...trigrams.violations(key)] : [];
    if (violations.length === 0) return [];
    const found = new Map<number, Correction>();
    const isPossible = (error: DamerauError, at: number): boolean =>
      violations.every((triple) => explains(error, at, triple));
    for (const { meant, cost } of undoneErrors(key, isPossible)) {
      const word = trigrams.allows(meant) ? lexicon.graph.wordAt(meant) : NO_WORD;
      if (word !== NO_WORD && !lexicon.has(word, WordFlag.Unsuggested))
        found.set(word, { words: [word], cost, errors: 1, total: cost + lexicon.cost(word) });
    }
    return [...found.values()].sort((a, b) => a.total - b.total);
  }
}
