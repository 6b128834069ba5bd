import { createEngine } from '../../engine';
import type { Experiment } from './experiment';
import { learntErrors } from './generatedErrors';
import { birkbeckPairs, realErrors } from './material';
import { amongFirst, ranksInText } from './ranks';

const COUNTS = [1, 2, 3, 5, 10];

/** Bowden: how many candidates are worth offering. */
export const candidates: Experiment = (laboratory) => {
  const birkbeck = birkbeckPairs(laboratory);
  const sets = Object.entries({
    real: realErrors(laboratory.corpus),
    generated: learntErrors(laboratory),
    Birkbeck: birkbeck.map(({ typed, meant }) => ({
      text: typed,
      edits: [{ start: 0, end: typed.length, fix: meant, kind: 'nonword' }],
    })),
  });
  const rows = COUNTS.map((count) => {
    const engine = createEngine(laboratory.model, { candidates: count });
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
