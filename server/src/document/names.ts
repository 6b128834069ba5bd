import type { Finding } from '../engine/finding';

/** The names that a document's code uses. Its prose may mention them, however they are spelt. */
export class Names<Holder> {
  private readonly uses = new Map<string, number>();
  /** For each word, the holders that have a finding on it, which a name in the code would clear. */
  private readonly holdersOf = new Map<string, Set<Holder>>();
  private readonly wordsOf = new Map<Holder, readonly string[]>();
  private readonly affected = new Set<Holder>();

  count(names: string, change: 1 | -1): void {
    for (let from = 0, to; (to = names.indexOf(' ', from)) >= 0; from = to + 1) {
      const name = names.slice(from, to);
      const before = this.uses.get(name) ?? 0;
      if (before + change === 0) this.uses.delete(name);
      else this.uses.set(name, before + change);
      if (before === 0 || before + change === 0)
        this.holdersOf.get(name)?.forEach((holder) => this.affected.add(holder));
    }
  }

  /** The findings that are not names. It replaces what was known of the holder. */
  filter(holder: Holder, findings: readonly Finding[]): readonly Finding[] {
    this.forget(holder);
    const words: string[] = [];
    for (const { unknownWord } of findings) if (unknownWord !== undefined) words.push(unknownWord.toLowerCase());
    if (words.length === 0) return findings;
    this.wordsOf.set(holder, words);
    for (const word of words) this.holdersOf.set(word, (this.holdersOf.get(word) ?? new Set<Holder>()).add(holder));
    const wanted = findings.filter(
      ({ unknownWord }) => unknownWord === undefined || !this.uses.has(unknownWord.toLowerCase()),
    );
    return wanted.length === findings.length ? findings : wanted;
  }

  forget(holder: Holder): void {
    for (const word of this.wordsOf.get(holder) ?? []) {
      const holders = this.holdersOf.get(word);
      if (holders?.delete(holder) && holders.size === 0) this.holdersOf.delete(word);
    }
    this.wordsOf.delete(holder);
    this.affected.delete(holder);
  }

  /** Those to whom a name has come or gone since the last call. */
  takeAffected(): Holder[] {
    const affected = [...this.affected];
    if (affected.length > 0) this.affected.clear();
    return affected;
  }
}
