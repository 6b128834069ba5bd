import { isSameCorrection } from '../document/typist/fixes';
import type { Habit } from '../engine';
import { entryStore } from './entryStore';
import type { Store } from './storeFile';

/** Past this many habits, those unused for longest are dropped. */
export const MAX_HABITS = 2000;
/** Counts are scaled down to this sum, so that a writer who changes their mind is soon followed. */
export const MAX_CHOICES = 20;
/** A change of more UTF-16 units than this is rewriting, not the fix of a slip. */
const LONGEST_TEXT = 64;

const isCount = (count: unknown): boolean => typeof count === 'number' && count >= 0 && count < Infinity;

/** The habit that was used last comes last. */
export function habitStore(): Store<Habit[]> {
  return entryStore<Habit>(
    'habits.json',
    ({ typed, meant, taken, refused }) =>
      typeof typed === 'string' && typeof meant === 'string' && isCount(taken) && isCount(refused),
  );
}

/** Adds the counts of each choice to its habit. A negative count takes an earlier choice back. */
export function withChoices(habits: readonly Habit[], choices: readonly Habit[]): Habit[] {
  const all = [...habits];
  for (const choice of choices) {
    const { typed, meant } = choice;
    if (typed === meant || Math.max(typed.length, meant.length) > LONGEST_TEXT) continue;
    const index = all.findIndex((habit) => isSameCorrection(habit, choice));
    const [old] = index < 0 ? [] : all.splice(index, 1);
    const [taken, refused] = [(old?.taken ?? 0) + choice.taken, (old?.refused ?? 0) + choice.refused].map((count) =>
      Math.max(0, count),
    );
    const scaled = (count: number): number =>
      Math.round(100 * count * Math.min(1, MAX_CHOICES / (taken + refused))) / 100;
    if (taken + refused > 0) all.push({ typed, meant, taken: scaled(taken), refused: scaled(refused) });
  }
  return all.slice(-MAX_HABITS);
}
