import type { Format } from './format';
import { markdown } from './markdown/markdown';
import { plainText } from './plainText';

const FORMATS = new Map<string, Format>([
  ['plaintext', plainText],
  ['markdown', markdown],
]);

/** The languageIds that have a format. Any other is read as plain text. */
export const LANGUAGE_IDS: readonly string[] = [...FORMATS.keys()];

export function formatOf(languageId: string): Format {
  return FORMATS.get(languageId) ?? plainText;
}
