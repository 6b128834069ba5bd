import { isWord } from '../tokens';
import { NO_WORD, Shape, Sym, WordFlag, endsSentence } from '../tables';
import type { Hearing } from '../candidates';

/** Stands for the cost of a word that the lexicon lacks. */
export const UNKNOWN_COST = 21;
/** English text is full of words that cost less than this; other languages and lists of names have few. */
const COMMON_COST = 9;
const MOST_TECHNICALITY = 8;

const has = ({ knowledge, token }: Hearing, flag: number): boolean =>
  token.word !== NO_WORD && knowledge.lexicon.has(token.word, flag);
const beside = ({ purview }: Hearing, offset: number, symbols: readonly number[]): boolean =>
  symbols.includes(purview.symbolAt(purview.focus + offset));
const JOINERS = [Sym.Hyphen, Sym.Slash];
const OPENERS = [Sym.OpenQuote, Sym.OpenBracket];
const CLOSERS = [Sym.CloseQuote, Sym.CloseBracket];
const CODE = [Sym.Opaque, Sym.Identifier, Sym.OtherMark, Sym.Number];

/** Nothing for a mark or special form. */
function costAt({ knowledge, purview }: Hearing, index: number): number {
  if (!purview.has(index) || !isWord(purview.tokens[index])) return 0;
  const { word } = purview.tokens[index];
  return word === NO_WORD ? UNKNOWN_COST : knowledge.lexicon.cost(word);
}

function capitalisedAt({ purview }: Hearing, offset: number): boolean {
  const index = purview.focus + offset;
  return purview.has(index) && purview.tokens[index].shape !== Shape.Lower && !purview.opensSentence(index);
}

/** The share of the purview's other words that pass a test, pulled towards `usual` where there are few. */
function shareOfOthers({ purview }: Hearing, usual: number, test: (index: number) => boolean): number {
  let words = 1;
  let passed = usual;
  for (let i = purview.start; i < purview.end; i++) {
    if (i === purview.focus || !isWord(purview.tokens[i])) continue;
    words++;
    if (test(i)) passed++;
  }
  return passed / words;
}

/** What the verdict knows of the focus as typed, whatever the candidate. */
export const FOCUS_FEATURES: Record<string, (hearing: Hearing) => number | boolean> = {
  length: ({ token }) => Math.log(token.end - token.start),
  capitalised: (hearing) => hearing.token.shape === Shape.Capitalised && capitalisedAt(hearing, 0),
  capitalisedFirst: (hearing) => hearing.token.shape === Shape.Capitalised && !capitalisedAt(hearing, 0),
  capitals: ({ token }) => token.shape === Shape.Upper,
  accented: ({ purview }) => /[^\w'’;]/.test(purview.textAt(purview.focus)),
  apostrophe: ({ purview }) => /['’]/.test(purview.textAt(purview.focus)),
  known: ({ token }) => token.word !== NO_WORD,
  inWordList: (hearing) => has(hearing, WordFlag.InWordList),
  listedCapitalised: (hearing) => has(hearing, WordFlag.ListedCapitalised),
  fragment: (hearing) => has(hearing, WordFlag.Fragment),
  cost: (hearing) => costAt(hearing, hearing.purview.focus),
  capitalShare: ({ knowledge, token }) => (token.word === NO_WORD ? 0 : knowledge.lexicon.capitalShare(token.word)),
  spellingCost: ({ spelling }) => spelling?.cost ?? 0,
  costPerLetter: ({ spelling, token }) => (spelling?.letterCost ?? 0) / (token.end - token.start + 1),
  worstLetter: ({ spelling }) => spelling?.worstLetter ?? 0,
  derived: ({ spelling }) => spelling?.derivation !== undefined,
  derivationCost: ({ spelling }) => spelling?.derivation?.cost ?? 0,
  joinedOnLeft: (hearing) => beside(hearing, -1, JOINERS),
  joinedOnRight: (hearing) => beside(hearing, 1, JOINERS),
  quotedOnLeft: (hearing) => beside(hearing, -1, OPENERS),
  quotedOnRight: (hearing) => beside(hearing, 1, CLOSERS),
  codeOnLeft: (hearing) => beside(hearing, -1, CODE),
  codeOnRight: (hearing) => beside(hearing, 1, CODE),
  capitalOnLeft: (hearing) => capitalisedAt(hearing, -1),
  capitalOnRight: (hearing) => capitalisedAt(hearing, 1),
  costOnLeft: (hearing) => costAt(hearing, hearing.purview.focus - 1),
  costOnRight: (hearing) => costAt(hearing, hearing.purview.focus + 1),
  commonShare: (hearing) => shareOfOthers(hearing, 0.6, (i) => costAt(hearing, i) < COMMON_COST),
  capitalisedShare: (hearing) => shareOfOthers(hearing, 0.1, (i) => hearing.purview.tokens[i].shape !== Shape.Lower),
  unlistedShare: (hearing) =>
    shareOfOthers(hearing, 0, (i) => {
      const { word, shape } = hearing.purview.tokens[i];
      return word === NO_WORD || !hearing.knowledge.lexicon.isListed(word, shape);
    }),
  technicality: ({ knowledge, purview: { tokens, start, end, focus } }) => {
    let sum = 0;
    for (let i = start; i < end; i++)
      if (i !== focus && tokens[i].word !== NO_WORD) sum += knowledge.lexicon.technicality(tokens[i].word);
    return Math.max(-MOST_TECHNICALITY, Math.min(MOST_TECHNICALITY, sum));
  },
  codeShare: ({ purview: { tokens, start, end } }) =>
    tokens.slice(start, end).filter(({ symbol }) => symbol === Sym.Opaque || symbol === Sym.Identifier).length /
    (end - start),
  tokensBefore: ({ purview }) => Math.min(purview.focus - purview.start, 7),
  tokensAfter: ({ purview }) => Math.min(purview.end - purview.focus - 1, 4),
  sentenceEnds: ({ purview }) => endsSentence(purview.symbolAt(purview.end - 1)),
};
