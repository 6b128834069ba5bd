import type { Finding, Fix } from '../engine/finding';

/** The fixes that may be applied unasked, in order. A fix can reach into a neighbour, so one that overlaps the last is left out. */
export function sureFixes(findings: readonly Finding[]): Fix[] {
  const fixes: Fix[] = [];
  for (const { sure, fixes: [best] } of findings) {
    if (sure && best && best.start >= (fixes.at(-1)?.end ?? 0)) fixes.push(best);
  }
  return fixes;
}
