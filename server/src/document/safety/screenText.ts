import { isComponent, isProgram, languageOf } from '../../prose/languages';
import type { CheckedDocument } from '../checkedDocument';
import type { FixContext } from './fixContext';

/** The start of a string or a pattern that is still open. */
const IN_STRING = /(?:(?<![\w"'`])["'`]|[(,] ?\/)[^"'`\n]*$/;
const SNAPSHOT = /^exports\[`|InlineSnapshot\(|^\/\/ (?:Jest|Vitest) Snapshot/m;
const MAX_STRING_LENGTH = 200;

/**
 * Whether the word is on a program's screen, in JSX or a component, and in a string of the project too. Tests find an
 * element by its text, and catalogues of translations have it for their key.
 */
export function isLookedUp(
  { finding, language }: FixContext,
  document: CheckedDocument,
  otherTexts: () => readonly string[] | undefined = () => [],
): boolean {
  const own = languageOf(document.languageId);
  if (isProgram(language) || !(isProgram(own) || isComponent(own))) return false;
  const words = new RegExp(String.raw`\b${finding.typed.match(/\w+/g)?.join(String.raw`\W+`) ?? ''}\b`, 'gi');
  const quotes = (text: string, except = -1): boolean =>
    [...text.matchAll(words)].some(
      ({ index }) =>
        index !== except &&
        (IN_STRING.test(text.slice(Math.max(0, index - MAX_STRING_LENGTH), index)) || SNAPSHOT.test(text)),
    );
  return quotes(document.text, finding.start) || (otherTexts()?.some((text) => quotes(text)) ?? true);
}
