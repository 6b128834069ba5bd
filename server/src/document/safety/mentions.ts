import { type FixContext, within } from './fixContext';
import { ENGLISH_WORDS } from '../../engine/lexicon';
import { isTitle } from './titles';

const SENTENCE_END = /[.!?]\s/;
const ABOUT_SPELLING = /\b(?:typos?|mis-?spel\w+|mistyped?|renamed?|spel(?:ling|led|t)s?)\b|\[sic\]|\(sic\)/i;
/** How many words may lie between a word on show and the word that says so. */
const MAX_WORDS_APART = 3;
const CAPITALISED = /^\p{Lu}\p{Ll}+/u;

/** Whether the word is on show as a misspelling: "fix the typo teh", "teh -> the". */
export function isMentioned({ finding, fix, prose }: FixContext): boolean {
  if (finding.unknownWord === undefined) return false;
  const sentence = within(prose, SENTENCE_END);
  const before = sentence.before
    .trim()
    .split(/\s+/)
    .slice(-MAX_WORDS_APART - 1)
    .join(' ');
  const after = sentence.after
    .split(/\s+/)
    .slice(1, MAX_WORDS_APART + 2)
    .join(' ');
  if (ABOUT_SPELLING.test(`${before} ${after}`)) return true;
  const contrasted = [
    /^(?:-+>|=>|→|instead of|vs\.?) (\p{L}+)/u.exec(after),
    /(\p{L}+),? (?:not|<-+|←|instead of|vs\.?)$/u.exec(before),
  ];
  return contrasted.some((match) => match?.[1].toLowerCase() === fix.text.toLowerCase());
}

/** Whether the word may be part of a name: it and its neighbour have capitals, and not because they are in a title. */
export function isPartOfName(context: FixContext): boolean {
  const { finding, prose } = context;
  if (!CAPITALISED.test(finding.unknownWord ?? '') || isTitle(context)) return false;
  const { before, after } = within(prose, /[^\p{L}\s'’-]/u);
  const previous = before.trim().split(/\s+/).at(-1) ?? '';
  const isAfterName = CAPITALISED.test(previous) && !ENGLISH_WORDS.has(previous.toLowerCase());
  return isAfterName || CAPITALISED.test(after.split(/\s+/).at(1) ?? '');
}
