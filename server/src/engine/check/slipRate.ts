import type { Judgement } from '../findings';

/** However clean or careless a document is, it moves the log odds no further than this. */
const RANGE = { min: -2.5, max: 1.5 };
/** The shift moves in steps, as each move has all the document's findings built again. */
const STEP = 0.25;
/** The log odds of an error above which an unknown word is a plain slip, and above which a subtler error is counted. */
const COUNTED = { plain: 3, subtle: 0 };
/** A document is in another language if it has a word that was taken for foreign in every so many characters. */
const CHARACTERS_PER_FOREIGN_WORD = 20;

/**
 * How a document's record foretells one class of its errors. It starts at one slip in so many characters, a rate that
 * is held with the weight of so many slips. A subtle error counts as so many plain slips.
 */
export type RecordFit = readonly [characters: number, weight: number, subtle: number];
/** The fit for words that are not accepted outright, and that for all other errors. */
export type RecordFits = readonly [misspellings: RecordFit, others: RecordFit];

export const recordFits = ([a, b, c, d, e, f]: Float32Array): RecordFits => [
  [a, b, c],
  [d, e, f],
];

/**
 * A document's own record of errors is evidence of how many more it holds. The rate has a gamma prior and the errors a
 * Poisson likelihood, and the log of the posterior mean over the prior mean shifts the odds.
 */
export class SlipRate {
  characters = 0;
  private foreignWords = 0;
  private subtleErrors = 0;
  /** A slip that is repeated counts once, as it may be a term. */
  private readonly slips = new Map<string, number>();

  constructor(private readonly fits: RecordFits) {}

  get shifts(): number[] {
    return this.fits.map((fit) => this.shiftBy(fit));
  }

  get isForeign(): boolean {
    return this.foreignWords * CHARACTERS_PER_FOREIGN_WORD > this.characters;
  }

  shiftFor({ doubtfulKey }: Pick<Judgement, 'doubtfulKey'>): number {
    return this.shiftBy(this.fits[doubtfulKey === undefined ? 1 : 0]);
  }

  shiftBy([characters, weight, subtle]: RecordFit): number {
    const ratio = (weight + this.slips.size + subtle * this.subtleErrors) / (weight + this.characters / characters);
    return Math.max(RANGE.min, Math.min(RANGE.max, STEP * Math.round(Math.log(ratio) / STEP)));
  }

  /** `change` is 1 for a judgement that comes, and -1 for one that goes. */
  count(
    { doubtfulKey, known, logOdds, isForeign }: Pick<Judgement, 'doubtfulKey' | 'known' | 'logOdds' | 'isForeign'>,
    change: number,
  ): void {
    if (isForeign) this.foreignWords += change;
    if (doubtfulKey === undefined && logOdds >= COUNTED.subtle) this.subtleErrors += change;
    if (doubtfulKey === undefined || known || logOdds < COUNTED.plain) return;
    const uses = (this.slips.get(doubtfulKey) ?? 0) + change;
    if (uses === 0) this.slips.delete(doubtfulKey);
    else this.slips.set(doubtfulKey, uses);
  }
}
