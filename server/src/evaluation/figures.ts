import type { Score } from './score';
import { type Table, perThousand, percent } from './tables';

/**
 * `recall` counts an error only if its first fix is right, and `precision` counts a squiggle on a row with errors
 * likewise.
 */
export function figuresOf(
  { kinds, all, squiggles, sureWrong, words, falseAlarms, sureOnClean }: Score,
  candidates: Record<string, number>,
): Table[] {
  return [
    {
      title: 'errors',
      rows: [...Object.entries(kinds).sort(), ['all', all] as const]
        .filter(([, { errors }]) => errors > 0)
        .map(([kind, { errors, found, first, sure }]) => ({
          kind,
          errors,
          found: percent(found, errors),
          recall: percent(first, errors),
          sure: percent(sure, errors),
          candidate: percent(candidates[kind] ?? 0, errors),
        })),
    },
    {
      title: 'squiggles',
      rows: [
        {
          precision: percent(all.first, squiggles),
          surePrecision: percent(all.sure, all.sure + sureWrong),
          words,
          falseAlarms: perThousand(falseAlarms, words),
          sureOnClean: perThousand(sureOnClean, words),
        },
      ],
    },
  ];
}
