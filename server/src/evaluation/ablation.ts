import { type EngineOptions, type Model, createEngine } from '../engine';
import type { LabelledRow } from '../text/labelledRows';
import { type Score, score } from './score';
import { type Table, perThousand, percent } from './tables';

const BISECTIONS = 7;

/** The score at the highest sensitivity whose false alarms stay within the limit. */
function atFalseAlarms(
  model: Model,
  rows: readonly LabelledRow[],
  options: Partial<EngineOptions>,
  most: number,
): Score {
  let [low, high] = [0, 1];
  for (let i = 0; i < BISECTIONS; i++) {
    const sensitivity = (low + high) / 2;
    if (score(createEngine(model, { ...options, sensitivity }), rows).falseAlarms <= most) low = sensitivity;
    else high = sensitivity;
  }
  return score(createEngine(model, { ...options, sensitivity: low }), rows);
}

/**
 * Recall with all sources, and without each. A source trades misses against false alarms, so the false alarms are held
 * equal.
 */
export function ablate(
  model: Model,
  rows: readonly LabelledRow[],
  options: Pick<EngineOptions, 'sources' | 'sensitivity'>,
): Table {
  const whole = score(createEngine(model, options), rows);
  const row = (sources: string, { kinds, all, falseAlarms, words }: Score): Table['rows'][number] => ({
    sources,
    ...Object.fromEntries(
      [...Object.entries(kinds).sort(), ['all', all] as const].map(([kind, { first, errors }]) => [
        kind,
        percent(first, errors),
      ]),
    ),
    falseAlarms: perThousand(falseAlarms, words),
  });
  const without = (...dropped: string[]): Table['rows'][number] =>
    row(
      `without ${dropped.join(', ')}`,
      atFalseAlarms(
        model,
        rows,
        { sources: options.sources.filter((source) => !dropped.includes(source)) },
        whole.falseAlarms,
      ),
    );
  return {
    title: 'recall by source',
    rows: [row('all', whole), ...options.sources.map((source) => without(source)), without('tags', 'parser', 'fit')],
  };
}
