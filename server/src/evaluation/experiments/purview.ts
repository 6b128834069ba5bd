import { DEFAULT_OPTIONS, createEngine } from '../../engine';
import { type PurviewSize, reachLeft } from '../../engine/tokens';
import { score } from '../score';
import { type Table, perThousand, percent } from '../tables';
import type { Experiment } from './experiment';
import { learntErrors } from './generatedErrors';
import { realErrors } from './material';

const BREADTHS = [2, 3, 5, 8, 12, 24];
const LAGS = [0, 1, 2, 3, 4, 6, 8];
const RECALLS = ['non-words', 'real words', 'generated'];

/** Bowden's experiment on the breadth of the purview, and the position of its focus. */
export const purview: Experiment = (context) => {
  const real = realErrors(context.corpus);
  const generated = learntErrors(context);
  const measure = (size: PurviewSize): Table['rows'][number] => {
    const engine = createEngine(context.model, size);
    const [onReal, onGenerated] = [score(engine, real), score(engine, generated)];
    const recall = (kind: string): number | null => percent(onReal.kinds[kind]?.first, onReal.kinds[kind]?.errors);
    return {
      'non-words': recall('nonword'),
      'real words': recall('realword'),
      generated: percent(onGenerated.all.first, onGenerated.all.errors),
      'false alarms': perThousand(onReal.falseAlarms + onGenerated.falseAlarms, onReal.words + onGenerated.words),
    };
  };
  const lagShare = DEFAULT_OPTIONS.lag / DEFAULT_OPTIONS.breadth;
  return [
    {
      title: 'Right first fixes, by breadth',
      rows: BREADTHS.map((breadth) => ({ breadth, lag: Math.round(breadth * lagShare) })).map((size) => ({
        ...size,
        ...measure(size),
      })),
      plot: { name: 'breadth', columns: RECALLS },
    },
    {
      title: 'Right first fixes, by lag',
      rows: LAGS.map((lag) => ({ lag, breadth: reachLeft(DEFAULT_OPTIONS) + 1 + lag })).map((size) => ({
        ...size,
        ...measure(size),
      })),
      plot: { name: 'lag', columns: RECALLS },
    },
    { title: 'Errors', rows: [{ real: real.flatMap(({ edits }) => edits).length, generated: generated.length }] },
  ];
};
