import { type CandidateSet, wordBeforeSentence } from '../candidates';
import { type Category, type Usage, categorySet } from '../lexicon';
import { Gap, NO_WORD, Shape, Sym, WordFlag, endsSentence } from '../tables';
import { Register, inPurview, isWord, keyAt, opensSentence, symbolAt, textAt } from '../tokens';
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

function mayBe(...categories: Category[]): (set: CandidateSet, tables: WordTables) => boolean {
  const wanted = categorySet(...categories);
  return ({ token }, { lexicon }) => token.word !== NO_WORD && (lexicon.categories(token.word) & wanted) !== 0;
}

/** How many tokens the cluster of the focus has. A long one, such as "x,y,z", is notation. */
function clusterSize({ purview: { tokens, start, end, focus } }: CandidateSet): number {
  let [from, to] = [focus, focus + 1];
  while (from > start && tokens[from].gap === Gap.None && tokens[from - 1].symbol !== Sym.SentenceStart) from--;
  while (to < end && tokens[to].gap === Gap.None) to++;
  return to - from;
}

/** The cost of the stop that ended the sentence before. It is next to none after an abbreviation, such as "etc". */
function stopCost({ kind, purview }: CandidateSet, { lexicon, ngrams }: WordTables): number {
  const word = kind === 'keys' && purview.focus === 1 ? wordBeforeSentence(lexicon, purview) : NO_WORD;
  return word === NO_WORD ? 0 : ngrams.bigramCost(lexicon.symbol(word), Sym.FullStop);
}

/** The shortest word that a term is taken to be coined from, and the most letters that are put before or after it. */
const COINAGE = { word: 3, affix: 3 };

/** The cost of the commonest listed word that an unknown one is made of, with a few letters more at one end. */
function stemCost({ purview, spelling }: CandidateSet, { lexicon }: WordTables, side: 'start' | 'end'): number {
  if (!spelling) return 0;
  const key = keyAt(purview, purview.focus);
  let cost = UNKNOWN_COST;
  for (let affix = 1; affix <= COINAGE.affix && key.length - affix >= COINAGE.word; affix++) {
    const word = lexicon.graph.wordAt(side === 'start' ? key.slice(0, -affix) : key.slice(affix));
    if (lexicon.isOffered(word)) cost = Math.min(cost, lexicon.cost(word));
  }
  return cost;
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
  openingWordCost: (set, tables) => stemCost(set, tables, 'start'),
  closingWordCost: (set, tables) => stemCost(set, tables, 'end'),
  mayBeNoun: mayBe('NN', 'NNS'),
  mayBePresent: mayBe('VB', 'VBZ'),
  mayBePast: mayBe('VBD', 'VBN'),
  mayBeGerund: mayBe('VBG'),
  mayBeAdjective: mayBe('JJ'),
  mayBePreposition: mayBe('IN', 'TO'),
  mayBeDeterminer: mayBe('DT'),
  comma: ({ token }) => token.symbol === Sym.Comma,
  clusterSize,
  stopCost,
  numberOnLeft: (set) => beside(set, -1, [Sym.Number, Sym.One]),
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
  opensSentence: ({ purview }) => opensSentence(purview, purview.focus),
  opensParagraph: ({ token }) => token.start === 0,
  comment: (set) => inRegister(set, Register.Comment),
  terse: (set) => inRegister(set, Register.Terse),
  lowerCaseParagraph: (set) => inRegister(set, Register.LowerCase),
  projects: (set, tables) => Math.log1p(usageOf(set, tables).projects),
  corrections: (set, tables) => Math.log1p(usageOf(set, tables).corrections),
  misfitAsTyped: (set, tables) => misfit(set, tables, set.token.symbol),
  misfitAsIdentifier: (set, tables) => misfit(set, tables, Sym.Identifier),
};
