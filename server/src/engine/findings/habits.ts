import { keyOf, shapeOf } from '../lexicon';
import { Shape } from '../tables';

/** A correction that this writer has made or refused. Counts may be fractions. */
export interface Habit {
  readonly typed: string;
  readonly meant: string;
  readonly taken: number;
  readonly refused: number;
}

/** A fix that may be made, and its odds against the text as typed. */
export interface PossibleFix {
  readonly text: string;
  odds: number;
}

/** The model's odds for a non-word weigh as much as this many of the writer's choices. */
const MODEL_WEIGHT = 0.12;
/**
 * A real word is right in most contexts whatever the writer once did, so its habit multiplies the odds by this at most.
 */
const MAX_REAL_WORD_GAIN = 8;
/** Each other word in which the writer made the same slip of letters adds this to the factor on its odds. */
const LETTERS = { gain: 1.5, maxPerWord: 2, maxGain: 30 };
/** A fix is never sure unless it was taken this many times for each refusal. */
const TAKEN_PER_REFUSAL = 4;

const normal = (text: string): string => keyOf(text.trim().replace(/\s+/g, ' '));

/** The letters that differ, as an error rule pairs them: "ei>ie". */
function slipOf(typed: string, meant: string): string {
  const shorter = Math.min(typed.length, meant.length);
  let head = 0;
  while (head < shorter && typed[head] === meant[head]) head++;
  let tail = 0;
  while (head + tail < shorter && typed[typed.length - 1 - tail] === meant[meant.length - 1 - tail]) tail++;
  return `${meant.slice(head, meant.length - tail)}>${typed.slice(head, typed.length - tail)}`;
}

/** What this writer's past choices say of a fix. */
export class Habits {
  /** Grows with each change, so that documents know to rank their fixes again. */
  revision = 0;
  private byTyped = new Map<string, Habit[]>();
  private slips = new Map<string, number>();

  constructor(private readonly isKnown: (words: string) => boolean) {}

  get isEmpty(): boolean {
    return this.byTyped.size === 0;
  }

  use(habits: readonly Habit[]): void {
    this.revision++;
    this.byTyped = new Map();
    this.slips = new Map();
    for (const habit of habits) {
      const typed = normal(habit.typed);
      this.byTyped.set(typed, [...(this.byTyped.get(typed) ?? []), habit]);
      const slip = slipOf(typed, normal(habit.meant));
      this.slips.set(
        slip,
        (this.slips.get(slip) ?? 0) + Math.min(LETTERS.maxPerWord, Math.max(0, habit.taken - habit.refused)),
      );
    }
  }

  /** The known words that the writer has changed `typed` to before, less a capital that only matched the typed one. */
  fixesOf(typed: string): string[] {
    return this.of(typed)
      .filter(({ meant, taken, refused }) => taken > refused && this.isKnown(meant))
      .map((habit) =>
        shapeOf(habit.typed) === Shape.Lower || shapeOf(habit.meant) === Shape.Mixed
          ? habit.meant
          : habit.meant.toLowerCase(),
      );
  }

  /**
   * The odds of `meant` for `typed` in the light of the habits. `total` is the sum of the odds of all readings, the
   * typed one among them.
   */
  odds(typed: string, { text, odds }: PossibleFix, total: number, isRealWord: boolean): number {
    if (this.isEmpty) return odds;
    const { taken, refused } = this.counts(typed, text);
    const doubt = (MODEL_WEIGHT + taken) / (MODEL_WEIGHT + taken + refused);
    if (isRealWord) return odds * Math.min(MAX_REAL_WORD_GAIN, 1 + taken) * doubt;
    const letters = Math.min(
      LETTERS.maxGain,
      1 + LETTERS.gain * (this.slips.get(slipOf(normal(typed), normal(text))) ?? 0),
    );
    return (odds * letters + (total * Math.max(0, taken - refused)) / MODEL_WEIGHT) * doubt;
  }

  allowsSure(typed: string, meant: string): boolean {
    const { taken, refused } = this.counts(typed, meant);
    return taken >= refused * TAKEN_PER_REFUSAL;
  }

  private of(typed: string): readonly Habit[] {
    return this.isEmpty ? [] : (this.byTyped.get(normal(typed)) ?? []);
  }

  private counts(typed: string, meant: string): { taken: number; refused: number } {
    return this.of(typed)
      .filter((habit) => normal(habit.meant) === normal(meant))
      .reduce((sum, { taken, refused }) => ({ taken: sum.taken + taken, refused: sum.refused + refused }), {
        taken: 0,
        refused: 0,
      });
  }
}
