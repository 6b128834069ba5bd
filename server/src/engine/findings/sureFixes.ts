import type { Finding } from '../finding';

/** The findings whose first fix auto-correct may apply. A fix that overlaps the one before is left out. */
export function autoCorrectable(findings: readonly Finding[]): Finding[] {
  const chosen: Finding[] = [];
  for (const finding of findings) {
    const best = finding.fixes.at(0);
    if (finding.sure && best && best.start >= (chosen.at(-1)?.fixes[0].end ?? 0)) chosen.push(finding);
  }
  return chosen;
}

/** The findings whose first fix `stet fix` and Fix All may apply. */
export const sureFindings = (findings: readonly Finding[]): Finding[] =>
  autoCorrectable(findings.filter(({ sureAtRest }) => sureAtRest));
