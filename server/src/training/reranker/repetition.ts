import { Spellings } from '../../engine/candidates';
import { readWordModel } from '../../engine/check';
import { type Lexicon, keyOf } from '../../engine/lexicon';
import { DEFAULT_OPTIONS } from '../../engine/options';
import { NO_WORD, Shape } from '../../engine/tables';
import { isWord, tokenise } from '../../engine/tokens';
import type { StageContext } from '../stageContext';

/** The corpus marks no documents, so a run of this many paragraphs stands for one. */
const PARAGRAPHS = 40;
/** A spelling that is used more often than this counts no more. */
const MAX_USES = 6;
/** How much cheaper than the typed letters its correction must be. */
const PLAIN_SLIP = 12;
const MIN_PLAIN_SLIP_LENGTH = 6;

/**
 * Counts how often documents repeat unknown words that are plain slips, and how often they repeat those that are far
 * from any word.
 */
class RepetitionCounter {
  private readonly wrong = new Float64Array(MAX_USES).fill(1);
  private readonly right = new Float64Array(MAX_USES).fill(1);

  constructor(
    private readonly lexicon: Lexicon,
    private readonly spellings: Spellings,
  ) {}

  add(paragraphs: readonly string[]): void {
    for (let first = 0; first < paragraphs.length; first += PARAGRAPHS) {
      const text = paragraphs.slice(first, first + PARAGRAPHS).join('\n');
      const uses = new Map<string, number>();
      for (const token of tokenise(this.lexicon, text)) {
        if (token.word !== NO_WORD || !isWord(token) || token.shape !== Shape.Lower) continue;
        const key = keyOf(text.slice(token.start, token.end));
        uses.set(key, (uses.get(key) ?? 0) + 1);
      }
      for (const [key, count] of uses) {
        const { cost, corrections } = this.spellings.of(key);
        const best = corrections.at(0);
        const margin = cost - (best?.total ?? Infinity);
        const tally =
          margin > PLAIN_SLIP && best?.words.length === 1 && key.length >= MIN_PLAIN_SLIP_LENGTH
            ? this.wrong
            : margin < 0
              ? this.right
              : undefined;
        if (tally) tally[Math.min(count, MAX_USES) - 1] += count;
      }
    }
  }

  /**
   * By uses, from one: the log odds of a spelling's being wrong, against those of one that is used once. Never rising.
   */
  logOdds(): Float32Array {
    const odds = Float32Array.from(
      this.wrong,
      (wrong, i) => Math.log(wrong / this.right[i]) - Math.log(this.wrong[0] / this.right[0]),
    );
    return odds.map((_, i) => Math.min(...odds.subarray(0, i + 1)));
  }
}

export function learnRepetition({ corpus, model }: StageContext): Float32Array {
  const tables = readWordModel((name) => model.read(name));
  const counter = new RepetitionCounter(tables.lexicon, new Spellings(tables, DEFAULT_OPTIONS));
  for (const { heldOut } of corpus.prose()) counter.add(heldOut);
  return counter.logOdds();
}
