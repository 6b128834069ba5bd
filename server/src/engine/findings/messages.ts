import type { FindingKind } from '../finding';

const quoted = (text: string): string => `“${text.replace(/\s+/g, ' ')}”`;

const REASONS: Record<FindingKind, (typed: string) => string> = {
  misspelling: (typed) => `${quoted(typed)} looks misspelt.`,
  'wrong-word': (typed) => `${quoted(typed)} does not fit here.`,
  'run-on': (typed) => `${quoted(typed)} looks like words run together.`,
  'split-word': (typed) => `${quoted(typed)} seems to have a stray space.`,
  compound: (typed) => `${quoted(typed)} is ${/\s/.test(typed) ? 'one word' : 'two words'} here.`,
  hyphen: (typed) => `${quoted(typed)} needs ${typed.split(/\s+/).length > 2 ? 'hyphens' : 'a hyphen'} here.`,
  'doubled-word': (typed) => `${quoted(typed.split(/\s/)[0])} is written twice.`,
  'omitted-word': () => 'A word seems to be missing here.',
  'extra-word': (typed) => `${quoted(typed.split(/\s/)[0])} seems to be a word too many.`,
  'word-order': () => 'These words seem to be in the wrong order.',
  agreement: (typed) => `${quoted(typed)} does not agree here.`,
  capitals: (typed) => `The capitals of ${quoted(typed)} look wrong.`,
  spacing: (typed) => `A space is missing or out of place in ${quoted(typed)}.`,
  'unknown-word': (typed) => `${quoted(typed)} is not in the dictionary. It may be a name or a special term.`,
  phrase: (typed) => `One of your phrase rules matches ${quoted(typed)}.`,
  'forbidden-word': (typed) => `${quoted(typed)} is on the list of words to avoid.`,
};

/** `evidence` is said in place of the kind's own reason. */
export function messageOf(kind: FindingKind, typed: string, fix?: string, evidence?: string): string {
  const asks = fix && kind !== 'doubled-word' && kind !== 'extra-word' && kind !== 'unknown-word';
  return (
    (evidence === undefined ? REASONS[kind](typed) : `${evidence}.`) + (asks ? ` Did you mean ${quoted(fix)}?` : '')
  );
}

export const dialectMessage = (typed: string, fix: string, dialect: string): string =>
  `${quoted(typed)} is spelt ${quoted(fix)} in ${dialect} English.`;
