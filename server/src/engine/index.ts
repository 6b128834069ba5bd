import type { Model } from './model/model';
import { DEFAULT_OPTIONS, type EngineOptions, type TaughtWord } from './options';
import { DocumentReview } from './purview/documentReview';
import { Judge } from './purview/judge';
import { taughtForms } from './recovery/userWords';
import type { Engine } from './review';
import { Habits } from './verdict/habits';
import { Responder } from './verdict/responder';

export * from './finding';
export { DIALECTS, type Dialect } from './lexicon/lexicon';
export type { Model } from './model/model';
export * from './options';
export { KEYBOARDS, type Keyboard } from './recovery/keyboard';
export type { Engine, Paragraph, Review } from './review';
export type { Habit } from './verdict/habits';

export function createEngine(model: Model, chosen: Partial<EngineOptions> = {}): Engine {
  const options = { ...DEFAULT_OPTIONS, ...chosen };
  const habits = new Habits();
  const { lexicon, verdict } = model;
  const tools = {
    lexicon,
    verdict,
    habits,
    judge: new Judge(model, options),
    responder: new Responder(model, options, habits),
  };
  return { review: () => new DocumentReview(tools), useHabits: (list) => habits.use(list) };
}

/** The forms that a taught word is accepted in. */
export const formsOf = (model: Model, taught: TaughtWord): string[] => [
  ...taughtForms(model.morphology, taught).keys(),
];
