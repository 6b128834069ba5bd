import { keyOf } from '../lexicon/letters';

/** The writer's own words, in any case. */
export class UserWords {
  private readonly keys: ReadonlySet<string>;

  constructor(words: readonly string[]) {
    this.keys = new Set(words.map(keyOf));
  }

  has(key: string): boolean {
    return this.keys.has(key) || (key.endsWith("'s") && this.keys.has(key.slice(0, -2)));
  }
}
