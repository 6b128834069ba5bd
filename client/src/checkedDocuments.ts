import { languages, type TextDocument } from 'vscode';
import { activationEvents } from '../../package.json';

const ON_LANGUAGE = 'onLanguage:';
/** Leaves out what cannot be edited, such as the old side of a diff. */
const SCHEMES = ['file', 'untitled'];

/** The languages are those that activate the extension, so they are listed only in package.json. */
export const CHECKED_DOCUMENTS = activationEvents
  .filter((event) => event.startsWith(ON_LANGUAGE))
  .flatMap((event) => SCHEMES.map((scheme) => ({ scheme, language: event.slice(ON_LANGUAGE.length) })));

export function isChecked(document: TextDocument): boolean {
  return languages.match(CHECKED_DOCUMENTS, document) > 0;
}
