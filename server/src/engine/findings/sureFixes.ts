import type { Finding, Fix } from '../finding';

/** Those whose first fix may be applied unasked, in order. A fix can reach into a neighbour, so one that overlaps the last is left out. */
export function sureFindings(findings: readonly Finding[]): Finding[] {
  const chosen: Finding[] = [];
  for (const finding of findings) {
    const {
      sure,
      fixes: [best],
    } = finding;
    if (sure && best && best.start >= (chosen.at(-1)?.fixes[0].end ?? 0)) chosen.push(finding);
  }
  return chosen;
}

export function sureFixes(findings: readonly Finding[]): Fix[] {
  return sureFindings(findings).map(({ fixes }) => fixes[0]);
}
