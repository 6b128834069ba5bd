import { createEngine } from '../../engine';
import type { Experiment } from './experiment';
import { learntErrors } from './generatedErrors';
import { birkbeckPairs, realErrors } from './material';
import { amongFirst, ranksInText } from './ranks';

const COUNTS = [1, 2, 3, 5, 10];

/** Bowden's experiment on how many candidates are worth offering. */
export const candidates: Experiment = (context) => {
  const birkbeck = birkbeckPairs(context);
  const sets = Object.entries({
    real: realErrors(context.corpus),
    generated: learntErrors(context),
    Birkbeck: birkbeck.map(({ typed, meant }) => ({
      text: typed,
      edits: [{ start: 0, end: typed.length, fix: meant, kind: 'nonword' }],
    })),
  });
  const rows = COUNTS.map((count) => {
    const engine = createEngine(context.model, { candidates: count });
    return {
      candidates: count,
      ...Object.fromEntries(sets.map(([name, set]) => [name, amongFirst(ranksInText(engine, set), count)])),
    };
  });
  return [
    {
      title: 'Errors whose right fix is offered',
      rows,
      plot: { name: 'candidates', columns: sets.map(([name]) => name) },
    },
  ];
};
