import type { Judgement } from '../findings';

/**
 * The model is calibrated for fresh typing, with one plain slip in so many characters. A document starts at that rate,
 * held with the weight of one slip.
 */
const CHARACTERS_PER_SLIP = 1200;
/** However clean or careless a document is, it moves the log odds no further than this. */
const RANGE = { min: -2.5, max: 1.5 };
/** The shift moves in steps, as each move has all the document's findings built again. */
const STEP = 0.5;
/** The log odds of an error above which an unknown word is a plain slip. */
const PLAIN_SLIP = 3;
/** A document is in another language if it has a word that was taken for foreign in every so many characters. */
const CHARACTERS_PER_FOREIGN_WORD = 20;

/**
 * A document's own rate of plain slips is evidence of how many subtle ones it holds. The rate has a gamma prior and the
 * slips a Poisson likelihood, and the log of the posterior mean over the prior mean shifts the odds of every error.
 */
export class SlipRate {
  characters = 0;
  private foreignWords = 0;
  /** A slip that is repeated counts once, as it may be a term. */
  private readonly slips = new Map<string, number>();

  get shift(): number {
    const ratio = (1 + this.slips.size) / (1 + this.characters / CHARACTERS_PER_SLIP);
    return Math.max(RANGE.min, Math.min(RANGE.max, STEP * Math.round(Math.log(ratio) / STEP)));
  }

  get isForeign(): boolean {
    return this.foreignWords * CHARACTERS_PER_FOREIGN_WORD > this.characters;
  }

  /** `change` is 1 for a judgement that comes, and -1 for one that goes. */
  count({ doubtfulKey, known, logOdds, isForeign }: Judgement, change: number): void {
    if (isForeign) this.foreignWords += change;
    if (doubtfulKey === undefined || known || logOdds < PLAIN_SLIP) return;
    const uses = (this.slips.get(doubtfulKey) ?? 0) + change;
    if (uses === 0) this.slips.delete(doubtfulKey);
    else this.slips.set(doubtfulKey, uses);
  }
}
