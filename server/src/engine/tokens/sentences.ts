import type { Span } from '../finding';
import { type Token, tokenOf } from './tokens';
import { NO_WORD, Shape, Sym, endsSentence } from '../tables';

/** A sentence, or the part of one on either side of the word being typed. */
export interface Sentence {
  readonly tokens: Token[];
  readonly followsTyping: boolean;
  precedesTyping: boolean;
}

const startAt = (offset: number): Token => tokenOf(NO_WORD, Sym.SentenceStart, Shape.Lower, offset, offset);

/** Leaves out the tokens that are `unfinished`. `fromStart` tells whether the tokens begin where the paragraph does. */
export function sentencesOf(tokens: readonly Token[], fromStart: boolean, unfinished?: Span): Sentence[] {
  let sentence: Sentence = { tokens: fromStart ? [startAt(0)] : [], followsTyping: false, precedesTyping: false };
  const sentences = [sentence];
  let ahead = unfinished;
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (ahead && token.end > ahead.start) {
      sentence.precedesTyping = true;
      sentences.push((sentence = { tokens: [], followsTyping: true, precedesTyping: false }));
      ahead = undefined;
    }
    if (unfinished && token.end > unfinished.start && token.start < unfinished.end) continue;
    sentence.tokens.push(token);
    if (endsSentence(token.symbol))
      sentences.push((sentence = { tokens: [startAt(token.end)], followsTyping: false, precedesTyping: false }));
  }
  if (ahead) sentence.precedesTyping = true;
  return sentences;
}
