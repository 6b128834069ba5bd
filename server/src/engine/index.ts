import type { Model } from './check/model';
import { DEFAULT_OPTIONS, type EngineOptions, type TaughtWord } from './options';
import { DocumentReview } from './check/documentReview';
import { SentenceChecker } from './check/sentenceChecker';
import { taughtForms } from './candidates';
import type { Engine } from './check/review';
import { Habits, FindingBuilder } from './findings';

export * from './finding';
export { DIALECTS, type Dialect } from './lexicon';
export type { Model } from './check/model';
export * from './options';
export { KEYBOARDS, type Keyboard } from './candidates';
export type { Engine, Paragraph, Review } from './check/review';
export { type Habit, sureFindings, sureFixes } from './findings';

export function createEngine(model: Model, chosen: Partial<EngineOptions> = {}): Engine {
  const options = { ...DEFAULT_OPTIONS, ...chosen };
  const habits = new Habits();
  const { lexicon, reranker } = model;
  const tools = {
    lexicon,
    reranker,
    habits,
    checker: new SentenceChecker(model, options),
    builder: new FindingBuilder(model, options, habits),
  };
  return { review: () => new DocumentReview(tools), useHabits: (list) => habits.use(list) };
}

/** The forms that a taught word is accepted in. */
export const formsOf = (model: Model, taught: TaughtWord): string[] => [
  ...taughtForms(model.morphology, taught).keys(),
];
