import type { CandidateSet } from '../candidates';
import type { Usage } from '../lexicon';
import { NO_WORD, Shape, Sym, WordFlag, endsSentence } from '../tables';
import { Register, inPurview, isWord, opensSentence, symbolAt, textAt } from '../tokens';
import type { WordTables } from './scoringTables';

/** Stands for the cost of a word that the lexicon lacks. */
export const UNKNOWN_COST = 21;
/** English text is full of words that cost less than this; other languages and lists of names have few. */
const COMMON_COST = 9;
const MAX_TECHNICALITY = 8;

const has = ({ token }: CandidateSet, { lexicon }: WordTables, flag: number): boolean =>
  token.word !== NO_WORD && lexicon.has(token.word, flag);
const beside = ({ purview }: CandidateSet, offset: number, symbols: readonly number[]): boolean =>
  symbols.includes(symbolAt(purview, purview.focus + offset));
const JOINERS = [Sym.Hyphen, Sym.Slash];
const OPENERS = [Sym.OpenQuote, Sym.OpenBracket];
const CLOSERS = [Sym.CloseQuote, Sym.CloseBracket];
const CODE = [Sym.Opaque, Sym.Identifier, Sym.OtherMark, Sym.Number];

/** The cost of the word at `index` with no context. It is 0 for a mark or special form. */
function costAt({ purview }: CandidateSet, { lexicon }: WordTables, index: number): number {
  if (!inPurview(purview, index) || !isWord(purview.tokens[index])) return 0;
  const { word } = purview.tokens[index];
  return word === NO_WORD ? UNKNOWN_COST : lexicon.cost(word);
}

function capitalisedAt({ purview }: CandidateSet, offset: number): boolean {
  const index = purview.focus + offset;
  return inPurview(purview, index) && purview.tokens[index].shape !== Shape.Lower && !opensSentence(purview, index);
}

/** The share of the purview's other words that pass a test, pulled towards `usual` where there are few. */
function shareOfOthers({ purview }: CandidateSet, usual: number, test: (index: number) => boolean): number {
  let words = 1;
  let passed = usual;
  for (let i = purview.start; i < purview.end; i++) {
    if (i === purview.focus || !isWord(purview.tokens[i])) continue;
    words++;
    if (test(i)) passed++;
  }
  return passed / words;
}

const inRegister = ({ purview }: CandidateSet, flag: Register): boolean => (purview.register & flag) !== 0;

const usageOf = ({ purview }: CandidateSet, { projectUsage }: WordTables): Usage =>
  projectUsage.of(textAt(purview, purview.focus));

/** What the context adds to the cost of a symbol in the place of the focus. */
function misfit({ purview }: CandidateSet, { ngrams }: WordTables, symbol: number): number {
  const [before, previous, next] = [-2, -1, 1].map((offset) => symbolAt(purview, purview.focus + offset));
  const after = next === Sym.Unseen ? 0 : ngrams.cost(previous, symbol, next) - ngrams.unigramCost(next);
  return ngrams.cost(before, previous, symbol) - ngrams.unigramCost(symbol) + after;
}

/** What the reranker knows of the focus as typed, whatever the candidate. */
export const FOCUS_FEATURES: Record<string, (set: CandidateSet, tables: WordTables) => number | boolean> = {
  length: ({ token }) => Math.log(token.end - token.start),
  capitalised: (set) => set.token.shape === Shape.Capitalised && capitalisedAt(set, 0),
  capitalisedFirst: (set) => set.token.shape === Shape.Capitalised && !capitalisedAt(set, 0),
  capitals: ({ token }) => token.shape === Shape.Upper,
  accented: ({ purview }) => /[^\w'’;]/.test(textAt(purview, purview.focus)),
  apostrophe: ({ purview }) => /['’]/.test(textAt(purview, purview.focus)),
  known: ({ token }) => token.word !== NO_WORD,
  inWordList: (set, tables) => has(set, tables, WordFlag.InWordList),
  listedCapitalised: (set, tables) => has(set, tables, WordFlag.ListedCapitalised),
  fragment: (set, tables) => has(set, tables, WordFlag.Fragment),
  cost: (set, tables) => costAt(set, tables, set.purview.focus),
  capitalShare: ({ token }, { lexicon }) => (token.word === NO_WORD ? 0 : lexicon.capitalShare(token.word)),
  spellingCost: ({ spelling }) => spelling?.cost ?? 0,
  costPerLetter: ({ spelling, token }) => (spelling?.letterCost ?? 0) / (token.end - token.start + 1),
  worstLetter: ({ spelling }) => spelling?.worstLetter ?? 0,
  derived: ({ spelling }) => spelling?.derivation !== undefined,
  derivationCost: ({ spelling }) => spelling?.derivation?.cost ?? 0,
  joinedOnLeft: (set) => beside(set, -1, JOINERS),
  joinedOnRight: (set) => beside(set, 1, JOINERS),
  quotedOnLeft: (set) => beside(set, -1, OPENERS),
  quotedOnRight: (set) => beside(set, 1, CLOSERS),
  codeOnLeft: (set) => beside(set, -1, CODE),
  codeOnRight: (set) => beside(set, 1, CODE),
  capitalOnLeft: (set) => capitalisedAt(set, -1),
  capitalOnRight: (set) => capitalisedAt(set, 1),
  costOnLeft: (set, tables) => costAt(set, tables, set.purview.focus - 1),
  costOnRight: (set, tables) => costAt(set, tables, set.purview.focus + 1),
  commonShare: (set, tables) => shareOfOthers(set, 0.6, (i) => costAt(set, tables, i) < COMMON_COST),
  capitalisedShare: (set) => shareOfOthers(set, 0.1, (i) => set.purview.tokens[i].shape !== Shape.Lower),
  unlistedShare: (set, { lexicon }) =>
    shareOfOthers(set, 0, (i) => {
      const { word, shape } = set.purview.tokens[i];
      return word === NO_WORD || !lexicon.isListed(word, shape);
    }),
  technicality: ({ purview: { tokens, start, end, focus } }, { lexicon }) => {
    let sum = 0;
    for (let i = start; i < end; i++)
      if (i !== focus && tokens[i].word !== NO_WORD) sum += lexicon.technicality(tokens[i].word);
    return Math.max(-MAX_TECHNICALITY, Math.min(MAX_TECHNICALITY, sum));
  },
  codeShare: ({ purview: { tokens, start, end } }) =>
    tokens.slice(start, end).filter(({ symbol }) => symbol === Sym.Opaque || symbol === Sym.Identifier).length /
    (end - start),
  tokensBefore: ({ purview }) => Math.min(purview.focus - purview.start, 7),
  tokensAfter: ({ purview }) => Math.min(purview.end - purview.focus - 1, 4),
  sentenceEnds: ({ purview }) => endsSentence(symbolAt(purview, purview.end - 1)),
  opensParagraph: ({ token }) => token.start === 0,
  comment: (set) => inRegister(set, Register.Comment),
  terse: (set) => inRegister(set, Register.Terse),
  lowerCaseParagraph: (set) => inRegister(set, Register.LowerCase),
  projects: (set, tables) => Math.log1p(usageOf(set, tables).projects),
  corrections: (set, tables) => Math.log1p(usageOf(set, tables).corrections),
  misfitAsTyped: (set, tables) => misfit(set, tables, set.token.symbol),
  misfitAsIdentifier: (set, tables) => misfit(set, tables, Sym.Identifier),
};
