/** Remembers what `compute` gave for about the last `size` keys. */
export class RecentCache<T> {
  private recent = new Map<string, T>();
  private older = new Map<string, T>();

  constructor(
    private readonly size: number,
    private readonly compute: (key: string) => T,
  ) {}

  get(key: string): T {
    const known = this.recent.get(key);
    if (known !== undefined) return known;
    if (this.recent.size >= this.size / 2) [this.older, this.recent] = [this.recent, new Map()];
    // A key may be a slice that keeps a whole document alive; the copy does not.
    const copy = ` ${key}`.slice(1);
    const value = this.older.get(key) ?? this.compute(copy);
    this.recent.set(copy, value);
    return value;
  }
}
