import { Shape, WordFlag } from '../../engine/tables';
import type { Entry } from './vocabulary';

const MAX_BEGINNING_LENGTH = 4;
const EVIDENCE = { uses: 4, agreement: 0.85 };

/** Flags each word as taking "a" or "an": by its own uses, or else by those of the words that begin as it does. */
export function markArticles(entries: readonly Entry[]): void {
  const isSpeltOut = ({ usage: { shapes }, key }: Entry): boolean =>
    key.length < 3 || shapes[Shape.Upper] > shapes[Shape.Lower] + shapes[Shape.Capitalised];
  const beginnings = (key: string): string[] =>
    Array.from({ length: MAX_BEGINNING_LENGTH }, (_, i) => key.slice(0, MAX_BEGINNING_LENGTH - i));
  const votes = new Map<string, [a: number, an: number]>();
  for (const { key, usage } of entries.filter(
    (entry) => !isSpeltOut(entry) && entry.usage.afterA !== entry.usage.afterAn,
  )) {
    for (const beginning of beginnings(key)) {
      const vote = votes.get(beginning) ?? [0, 0];
      vote[usage.afterA > usage.afterAn ? 0 : 1]++;
      votes.set(beginning, vote);
    }
  }
  for (const entry of entries) {
    const byBeginning = isSpeltOut(entry)
      ? []
      : beginnings(entry.key).map((beginning) => votes.get(beginning) ?? [0, 0]);
    const [a, an] = [[entry.usage.afterA, entry.usage.afterAn], ...byBeginning].find(
      ([x, y]) => x + y >= EVIDENCE.uses,
    ) ?? [0, 0];
    if (Math.max(a, an) > (a + an) * EVIDENCE.agreement) entry.flags |= a > an ? WordFlag.TakesA : WordFlag.TakesAn;
  }
}
