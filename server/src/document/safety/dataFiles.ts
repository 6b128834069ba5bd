import { languageIdOf, languageOf } from '../../prose/languages';
import type { CheckedDocument } from '../checkedDocument';
import { HEAD_LENGTH, isOwnWriting } from '../ownWriting';

/** Plain text that a program reads: whatever lies among tests or data, and the files of build tools. */
const TEXT_DATA = [
  /(?:^|\/)(?:tests?|specs?|data|resources|dict\w*)\/(?!(?:.*\/)?readme)|(?:robots|expected|\boutput)[^/]*\.txt$/i,
  /(?:^|\/)(?:(?:[A-Z][a-z]+|just)file|BUILD|WORKSPACE|CODEOWNERS|Kconfig)$/,
];
/** A script, JSON, XML, a patch, a file of settings, or a table under its header. */
const STARTS_AS_CODE =
  /^\s*(?:#!|<[?!]|[[{]\s*["[{]|diff -|--- \S.*\r?\n\+\+\+ |\[[\w .-]+\]\s+[\w.-]+ ?=|[\w"]+(?:[,;|\t][\w"]+)+\r?\n)/;

/** Whether the editor's id names a format that Stet knows. Other text is checked, but what it is for is not known. */
export function hasKnownFormat({ languageId }: CheckedDocument): boolean {
  return languageOf(languageId) !== undefined;
}

/** Whether a program may depend on the file's exact text. `path` is from the top of the project, with slashes. */
export function isData(document: CheckedDocument, path = '', isFormatChosen = false): boolean {
  const head = document.slice(0, HEAD_LENGTH);
  if (!isOwnWriting(path, head)) return true;
  if (isFormatChosen || languageOf(document.languageId) !== 'plaintext') return false;
  // Editors call any file plain text whose ending they do not know.
  const hasUnknownEnding = /\.[^/]*$/.test(path) && languageIdOf(path) === undefined;
  return hasUnknownEnding || TEXT_DATA.some((pattern) => pattern.test(path)) || STARTS_AS_CODE.test(head);
}
