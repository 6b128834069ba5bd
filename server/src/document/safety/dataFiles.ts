import { languageIdOf, languageOf } from '../../prose/languages';
import type { CheckedDocument } from '../checkedDocument';
import { REACH } from './fixContext';

/** Folders of what tests read or compare with, byte for byte. */
const FIXTURES = /(?:^|\/)(?:test[-_]?(?:data|files|cases)|_*(?:fixtures?|snapshots?)_*|baselines?|goldens?)\//i;
/** Plain text that a program reads: lists, expected output, and whatever lies among tests or data. */
const TEXT_DATA =
  /(?:^|\/)(?:tests?|specs?|data|resources|dict\w*)\/(?!(?:.*\/)?readme)|(?:requirements|constraints|robots|dictionary|words|wordlist|typos|misspellings|vocab|\bapproved|\bexpected|\bgolden|\boutput)[^/]*\.txt$/i;
const GENERATED = /^\W*(?:.*@generated\b|(?=.*generated).*do not (?:edit|modify))/im;
/** A script, JSON or XML. */
const STARTS_AS_CODE = /^\s*(?:#!|<\?|[[{]\s*["[{])/;

/** Whether the editor's id names a format that Stet knows. Other text is checked, but what it is for is not known. */
export function hasKnownFormat({ languageId }: CheckedDocument): boolean {
  return languageOf(languageId) !== undefined;
}

/** Whether a program may depend on the file's exact text. `path` is from the top of the project, with slashes. */
export function isData(document: CheckedDocument, path = '', isFormatChosen = false): boolean {
  const head = document.slice(0, REACH);
  if (FIXTURES.test(path) || GENERATED.test(head)) return true;
  if (isFormatChosen || languageOf(document.languageId) !== 'plaintext') return false;
  // Editors call any file plain text whose ending they do not know.
  const hasUnknownEnding = /\.[^/]*$/.test(path) && languageIdOf(path) === undefined;
  return hasUnknownEnding || TEXT_DATA.test(path) || STARTS_AS_CODE.test(head);
}
