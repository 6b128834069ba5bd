import { languages, type TextDocument } from 'vscode';
import { activationEvents } from '../../package.json';

const ON_LANGUAGE = 'onLanguage:';
/** Leaves out what cannot be edited, such as the old side of a diff. */
const SCHEMES = ['file', 'untitled', 'vscode-notebook-cell', 'vscode-remote', 'vscode-local', 'vscode-vfs'];
/** The language of the Source Control message box, whose scheme differs among versions of VS Code. */
export const MESSAGE_BOX = 'scminput';

/** The languages are those that activate the extension, so they are listed only in package.json. */
export const CHECKED_DOCUMENTS: { scheme?: string; language: string }[] = activationEvents
  .filter((event) => event.startsWith(ON_LANGUAGE))
  .map((event) => event.slice(ON_LANGUAGE.length))
  .flatMap((language) => (language === MESSAGE_BOX ? [{ language }] : SCHEMES.map((scheme) => ({ scheme, language }))));

export function isChecked(document: TextDocument): boolean {
  return languages.match(CHECKED_DOCUMENTS, document) > 0;
}
