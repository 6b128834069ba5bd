import type { Engine } from '../engine';
import type { LabelledRow } from '../text/labelledRows';
import { marks, squigglesOf } from './score';
import { type Table, percent } from './tables';

const EDGES = [0, 0.5, 0.7, 0.9, 1];

/** For each band of confidence, its squiggles, their mean confidence, and the share of them that mark an error. */
export function bands(engine: Engine, rows: readonly LabelledRow[]): Table {
  const squiggles = rows.flatMap(({ text, edits, languageId }) =>
    squigglesOf(engine, text, languageId).map((finding) => ({
      confidence: finding.confidence,
      isTrue: edits.some((error) => marks(finding, error)),
    })),
  );
  return {
    title: 'confidence',
    rows: EDGES.slice(1).map((edge, i) => {
      const own = squiggles.filter(({ confidence }) => confidence > EDGES[i] && confidence <= edge);
      return {
        band: `${EDGES[i]} to ${edge}`,
        squiggles: own.length,
        confidence: percent(
          own.reduce((sum, { confidence }) => sum + confidence, 0),
          own.length,
        ),
        true: percent(own.filter(({ isTrue }) => isTrue).length, own.length),
      };
    }),
  };
}
