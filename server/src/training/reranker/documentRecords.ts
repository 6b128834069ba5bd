import { type RecordFit, type RecordFits, SlipRate } from '../../engine/check';
import type { Judgement } from '../../engine/findings';
import { logSumExp } from '../../engine/scoring';
import { AS_TYPED } from './examples';
import { type Scaling, type Scored, scaled } from './plattScaling';

/** The scored sets of a proofread document. */
export interface ScoredDocument {
  characters: number;
  readonly sets: (Scored & Pick<Judgement, 'doubtfulKey' | 'known'>)[];
}

/** The values that are tried for each part of a `RecordFit`. */
const TRIED = {
  characters: [600, 800, 1200, 1600, 2400, 3200, 4800],
  weights: [0.5, 1, 2, 4, 8, 16, 1000],
  subtle: [0, 0.25, 0.5, 1],
};
const FITS = TRIED.characters.flatMap((characters) =>
  TRIED.weights.flatMap((weight) => TRIED.subtle.map((subtle): RecordFit => [characters, weight, subtle])),
);

/** Finds how far a document's record should move the odds, by their likelihood, and sets each set's `shift` so. */
export function fitRecords(documents: readonly ScoredDocument[], scaling: Scaling): RecordFits {
  const records = documents.map(({ characters, sets }) => {
    const record = new SlipRate([FITS[0], FITS[0]]);
    record.characters = characters;
    const judged = sets.map((set) => ({ ...set, set, logOdds: logSumExp(scaled(scaling, set, 0)) }));
    for (const judgement of judged) record.count(judgement, 1);
    return { record, judged };
  });
  const bestFor = (isDoubtful: boolean): RecordFit => {
    const own = records.map(({ judged }) =>
      judged.filter(({ doubtfulKey }) => (doubtfulKey !== undefined) === isDoubtful),
    );
    const lossesByShift = records.map(() => new Map<number, number>());
    const lossAt = (document: number, shift: number): number => {
      const loss =
        lossesByShift[document].get(shift) ??
        own[document].reduce((sum, { logOdds, answer }) => {
          const odds = logOdds + shift;
          return sum + logSumExp([0, odds]) - (answer === AS_TYPED ? 0 : odds);
        }, 0);
      lossesByShift[document].set(shift, loss);
      return loss;
    };
    const losses = FITS.map((fit) => records.reduce((sum, { record }, i) => sum + lossAt(i, record.shiftBy(fit)), 0));
    const best = FITS[losses.indexOf(Math.min(...losses))];
    for (const [i, { record }] of records.entries()) for (const { set } of own[i]) set.shift = record.shiftBy(best);
    return best;
  };
  return [bestFor(true), bestFor(false)];
}
