import type { Edge } from '../candidates';
import type { Fix } from '../finding';
import { type Lexicon, capitalise, shapeOf } from '../lexicon';
import type { Dialect } from '../options';
import { Shape } from '../tables';
import type { Purview } from '../tokens';
import { type Proposal, proposalOf } from './judgement';

export interface WritingStyle {
  readonly dialect?: Dialect;
  readonly curlyApostrophes: boolean;
}

const PLAIN_LOWER_CASE = /^[a-z]+$/;

/** The text that replaces `typed`, in its case and with its kind of apostrophe. */
export function fixText(
  lexicon: Lexicon,
  { words, text: exact, method }: Pick<Proposal, 'words' | 'text' | 'method'>,
  typed: string,
  style: WritingStyle,
): string {
  if (exact !== undefined) return exact;
  const spell = (word: number | string): string =>
    typeof word === 'string' ? word : lexicon.spelling(style.dialect ? lexicon.inDialect(word, style.dialect) : word);
  if (!style.curlyApostrophes && PLAIN_LOWER_CASE.test(typed))
    return words.map((word) => (word === undefined ? typed : spell(word))).join(' ');

  const typedWords = typed.split(/\s+/);
  const inCapitals = typed === typed.toUpperCase() && typedWords.some((word) => word.length > 1);
  const curly = typed.includes('’') || (style.curlyApostrophes && !typed.includes("'"));
  return words
    .map((word, i) => {
      if (word === undefined) return typedWords[0];
      let text = spell(word);
      if (method === 'omitted') return text;
      if (inCapitals) text = text.toUpperCase();
      else if (
        i < typedWords.length &&
        shapeOf(typedWords[i]) !== Shape.Lower &&
        shapeOf(text.split(' ')[0]) === Shape.Lower
      )
        text = capitalise(text);
      return curly ? text.replaceAll("'", '’') : text;
    })
    .join(' ');
}

/** The fix that a candidate makes in the purview's prose, in no particular style. */
export function fixOf(lexicon: Lexicon, purview: Purview, edge: Edge): Fix {
  const [start, end] = [purview.tokens[edge.from].start, purview.tokens[edge.to - 1].end];
  const text = fixText(lexicon, proposalOf(purview, edge, 1), purview.prose.slice(start, end), {
    curlyApostrophes: false,
  });
  return { start, end, text };
}
