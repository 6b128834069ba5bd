import { keyOf } from '../lexicon';
import type { EngineOptions } from '../options';
import { Gap, Shape, Sym } from '../tables';
import { Register } from './register';
import type { Token } from './tokens';

/** How many tokens the parser remembers after they slide off the left. */
export const MEMORY = 10;

export type PurviewSize = Pick<EngineOptions, 'breadth' | 'lag'>;

export const reachLeft = ({ breadth, lag }: PurviewSize): number => Math.max(0, breadth - lag - 1);

/**
 * The window on one sentence: its tokens from `start` up to `end`.
 * A verdict on the focus depends on nothing outside it, but for what the parser remembers.
 */
export interface Purview {
  readonly prose: string;
  /** They begin with `Sym.SentenceStart` unless the sentence began out of sight. */
  readonly tokens: readonly Token[];
  readonly size: PurviewSize;
  readonly register: Register;
  readonly start: number;
  readonly focus: number;
  readonly end: number;
}

export function purviewAt(sentence: Omit<Purview, 'start' | 'focus' | 'end'>, focus: number): Purview {
  const { prose, tokens, size, register } = sentence;
  const start = Math.max(0, focus - reachLeft(size));
  return { prose, tokens, size, register, start, focus, end: Math.min(tokens.length, focus + 1 + size.lag) };
}

export const inPurview = ({ start, end }: Purview, index: number): boolean => index >= start && index < end;

export const symbolAt = (purview: Purview, index: number): number =>
  inPurview(purview, index) ? purview.tokens[index].symbol : Sym.Unseen;

export const textAt = ({ prose, tokens }: Purview, index: number): string =>
  prose.slice(tokens[index].start, tokens[index].end);

export const keyAt = (purview: Purview, index: number): string => keyOf(textAt(purview, index));

/** Whether white space, and nothing else, parts the token from the next. */
export const spaceAfter = (purview: Purview, index: number): boolean =>
  inPurview(purview, index) && inPurview(purview, index + 1) && purview.tokens[index + 1].gap === Gap.Space;

/** Whether the focus is in lower case, and its cluster is all that there is of its sentence. */
export function isLabel(purview: Purview): boolean {
  const { tokens, focus, size } = purview;
  const isWhole = symbolAt(purview, 0) === Sym.SentenceStart && tokens.length <= focus + size.lag;
  return isWhole && tokens[focus].shape === Shape.Lower && tokens.every(({ gap }, i) => i < 2 || gap === Gap.None);
}

/** Whether the token may have a capital because it opens a sentence, a quotation or what a colon announces. */
export function opensSentence(purview: Purview, index: number): boolean {
  const previous = symbolAt(purview, index - 1);
  if (previous === Sym.OpenBracket || previous === Sym.CloseQuote || previous === Sym.Dash)
    return opensSentence(purview, index - 1);
  return previous === Sym.SentenceStart || previous === Sym.OpenQuote || previous === Sym.Colon;
}
