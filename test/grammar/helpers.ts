import { readFileSync } from 'node:fs';
import { Sym, WordClasses } from '../../server/src/engine/tables';
import { GRAMMAR_FEATURES, Grammar } from '../../server/src/engine/scoring';
import { Kernel, decodeSections } from '../../server/src/engine/kernel';
import { markTerm, tokenise } from '../../server/src/engine/tokens';
import { Lexicon } from '../../server/src/engine/lexicon';
import { categorised } from '../../server/src/training/grammar/sentences';

const read = (name) => decodeSections(readFileSync(new URL(`../../server/model/${name}.bin`, import.meta.url)));
const lexicon = new Lexicon(read('lexicon'));
export const newGrammar = () => new Grammar(new Kernel(), read('grammar'), lexicon, new WordClasses(read('classes')));
export const grammar = newGrammar();

export const ALL = { tags: 'trigrams', parser: true, fit: true };
export const FEATURES = Object.values(GRAMMAR_FEATURES).flat();
export const START = categorised(markTerm(Sym.SentenceStart), lexicon);
export const termsOf = (text) => tokenise(lexicon, text).map((token) => categorised(token, lexicon));

/** The text of each segment. A text with a capital starts a sentence. */
export function segments(text, { open = false } = {}) {
  const tokens = tokenise(lexicon, text);
  const start = /^[A-Z]/.test(text) ? [START] : [];
  return grammar
    .describe([...start, ...termsOf(text)], open)
    .segments.map((segment) =>
      text.slice(tokens[segment.start - start.length].start, tokens[segment.end - 1 - start.length].end),
    );
}

/** The context of a sentence marked as `left «typed→meant» right`. */
export function contextOf(marked) {
  const [, left, typed, meant, right] = /^(.*)«(.*)→(.*)»(.*)$/.exec(marked);
  const context = [START, ...termsOf(left)];
  return {
    remembered: context.slice(-17, -7),
    before: context.slice(-7),
    readings: [termsOf(typed), termsOf(meant)],
    after: termsOf(right).slice(0, 4),
  };
}

/** How much more the typed reading costs than the meant one. */
export function margin(context, feature, use = ALL) {
  const [typed, meant] = grammar.assess(context, use);
  return typed[FEATURES.indexOf(feature)] - meant[FEATURES.indexOf(feature)];
}
