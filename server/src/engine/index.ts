/** All that the rest of Stet uses of the engine. `docs/architecture.md` follows a word through its folders. */
import { taughtForms } from './candidates';
import type { Model } from './check';
import type { TaughtWord } from './options';
import { NO_WORD, Shape } from './tables';

export { type Engine, type Model, type Paragraph, type Review, createEngine } from './check';
export * from './finding';
export { type Habit, type ProjectTerm, autoCorrectable, sureFindings } from './findings';
export * from './options';

/** The forms that a taught word is accepted in. */
export const formsOf = (model: Model, taught: TaughtWord): string[] => [
  ...taughtForms(model.morphology, taught).keys(),
];

/** Whether the word is accepted outright in lower case, so that no project need vouch for it. */
export function isEverydayWord({ lexicon }: Model, text: string): boolean {
  const word = lexicon.graph.wordAt(text);
  return word !== NO_WORD && lexicon.isListed(word, Shape.Lower);
}
