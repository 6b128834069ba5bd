import type { Term } from '../tokens';

/** A form of the token at `index` that would agree where the typed one clashes. */
export interface Mending {
  readonly index: number;
  readonly word: number;
  /** How much costlier the best analysis without the clash is. */
  readonly strength: number;
  /** How many tokens lie from the word that it clashes with, and the cost of that word. */
  readonly distance: number;
  readonly otherCost: number;
  /** The evidence, in a writer's words. */
  readonly reason: string;
}

export interface MendingFinder {
  /** `onVouched` is told of each term whose form a rule vouches for. */
  mendingsIn(terms: readonly Term[], onVouched: (index: number) => void): Mending[];
}

const NO_MENDINGS: readonly Mending[] = [];

/** Keeps the mendings of the sentence that is being judged. */
export class Mendings {
  private tokens: readonly Term[] = [];
  private readonly byIndex = new Map<number, Mending[]>();
  private readonly vouched = new Set<number>();

  constructor(private readonly finder?: MendingFinder) {}

  at(tokens: readonly Term[], index: number): readonly Mending[] {
    if (tokens !== this.tokens) this.read(tokens);
    return (this.byIndex.size > 0 && this.byIndex.get(index)) || NO_MENDINGS;
  }

  isVouched(tokens: readonly Term[], index: number): boolean {
    if (tokens !== this.tokens) this.read(tokens);
    return this.vouched.has(index);
  }

  private read(tokens: readonly Term[]): void {
    this.tokens = tokens;
    this.byIndex.clear();
    this.vouched.clear();
    for (const mending of this.finder?.mendingsIn(tokens, (index) => this.vouched.add(index)) ?? NO_MENDINGS)
      this.byIndex.set(mending.index, [...(this.byIndex.get(mending.index) ?? []), mending]);
  }
}
