import {
  type CandidateSet,
  CompoundColumn,
  type Edge,
  KEY_SLIPS,
  KeySlip,
  type Method,
  type Reading,
  leadIn,
  mayBeModified,
  offeredCost,
} from '../candidates';
import { type CategorySet, type Lexicon, categorySet } from '../lexicon';
import { CONTENT_WORD_COST, NO_WORD, Relation, Shape, WordFlag } from '../tables';
import { type Term, keyAt, opensSentence } from '../tokens';
import { ARTICLES } from './editTags';
import { UNKNOWN_COST } from './focusFeatures';
import type { WordTables } from './scoringTables';

type CandidateFeature = (candidate: Reading, set: CandidateSet, tables: WordTables) => number | boolean;

const by =
  (method: Method): CandidateFeature =>
  ({ edge }) =>
    edge.method === method;
const related =
  (relation: Relation): CandidateFeature =>
  ({ edge }) =>
    edge.relation === relation;

/** The word that the candidate brings in or takes out, or the rarest of them. */
function newTerm({ terms, method }: Edge, { token }: CandidateSet, lexicon: Lexicon): Term {
  if (method === 'extra') return token;
  if (method === 'omitted') return terms[terms[0] === token ? 1 : 0];
  return terms.reduce((rarest, term) => (offeredCost(lexicon, term) > offeredCost(lexicon, rarest) ? term : rarest));
}

/** The key of `newTerm`, which is empty for a mark or an unknown word. */
function newKey(edge: Edge, set: CandidateSet, lexicon: Lexicon): string {
  const { word } = newTerm(edge, set, lexicon);
  return word === NO_WORD ? '' : lexicon.graph.keyOf(word);
}

const bringsWord =
  (...keys: string[]): CandidateFeature =>
  ({ edge }, set, { lexicon }) =>
    offeredCost(lexicon, newTerm(edge, set, lexicon)) < CONTENT_WORD_COST && keys.includes(newKey(edge, set, lexicon));
const bringsCategory =
  (categories: CategorySet): CandidateFeature =>
  ({ edge }, set, { lexicon }) => {
    const { word } = newTerm(edge, set, lexicon);
    return word !== NO_WORD && (lexicon.categories(word) & categories) !== 0;
  };

/** A feature of an unknown word's letters, beside those of a correction that is one word. */
const ofLetters =
  (feature: (typed: string, meant: string) => number | boolean): CandidateFeature =>
  ({ edge: { terms, from } }, { purview, spelling }, { lexicon }) =>
    spelling !== undefined &&
    terms.length === 1 &&
    feature(keyAt(purview, from), terms[0].spelling ?? lexicon.graph.keyOf(terms[0].word));

/** What the corpus says of a compound, and of those like it. A lead is turned to favour the candidate's spelling. */
const COMPOUND_FEATURES = (['own', 'pattern'] as const).flatMap((row) =>
  [
    CompoundColumn.Uses,
    CompoundColumn.EditedLead,
    CompoundColumn.UneditedLead,
    CompoundColumn.EditedLeadBeforeNoun,
    CompoundColumn.UneditedLeadBeforeNoun,
  ].map((column): [string, CandidateFeature] => [
    row + CompoundColumn[column],
    ({ edge: { compound, from, to } }) =>
      compound ? leadIn(compound[row], column) * (to - from === 1 && column !== CompoundColumn.Uses ? -1 : 1) : 0,
  ]),
);
const PARTICLE = categorySet('RP');

/** The cost of a word or two with no context but each other. */
function costAlone(terms: readonly Term[], { lexicon, ngrams }: WordTables): number {
  return terms.reduce((cost, term, i) => {
    const own = term.word === NO_WORD && term.spelling === undefined ? UNKNOWN_COST : offeredCost(lexicon, term);
    const fit = i === 0 ? 0 : ngrams.bigramCost(terms[i - 1].symbol, term.symbol) - ngrams.unigramCost(term.symbol);
    return cost + own + fit;
  }, 0);
}

/** How often "a" or "an" stands before a word that takes the other. */
function articleClashes({ terms }: Reading, lexicon: Lexicon): number {
  const a = lexicon.graph.wordAt('a');
  const an = lexicon.graph.wordAt('an');
  let clashes = 0;
  for (let i = 1; i < terms.length; i++) {
    const wrong = terms[i - 1].word === a ? WordFlag.TakesAn : terms[i - 1].word === an ? WordFlag.TakesA : 0;
    if (terms[i].word !== NO_WORD && lexicon.has(terms[i].word, wrong)) clashes++;
  }
  return clashes;
}

/** What the reranker knows of a candidate from its letters and the lexicon. */
export const CANDIDATE_FEATURES: Record<string, CandidateFeature> = {
  errorCost: ({ edge }) => edge.errorCost,
  errors: ({ edge }) => edge.errors,
  words: ({ edge }) => edge.terms.length,
  join: by('join'),
  doubled: by('doubled'),
  omitted: by('omitted'),
  extra: by('extra'),
  transposed: by('transposed'),
  hyphen: by('hyphen'),
  opensCompound: ({ edge }) => edge.method === 'compound' && edge.terms.length > 1,
  ...Object.fromEntries(COMPOUND_FEATURES),
  phrasal: ({ edge: { compound, terms, to } }, { purview }, { lexicon }) => {
    const { word } = terms.length > 1 ? terms[terms.length - 1] : purview.tokens[to - 1];
    return compound !== undefined && word !== NO_WORD && (lexicon.categories(word) & PARTICLE) !== 0;
  },
  modifies: ({ edge: { to } }, { purview }, { lexicon }) =>
    to < purview.end && mayBeModified(lexicon, purview.tokens[to]),
  capitalInside: ({ edge: { from, to } }, { purview: { tokens } }) =>
    to - from > 1 && tokens[from + 1].shape !== Shape.Lower,
  wellKnown: ({ edge }) => edge.isWellKnown === true,
  clashStrength: ({ edge }) => edge.clash?.strength ?? 0,
  clashDistance: ({ edge }) => Math.log(edge.clash?.distance ?? 1),
  clashWithFunctionWord: ({ edge: { clash } }) =>
    clash !== undefined && clash.otherCost > 0 && clash.otherCost < CONTENT_WORD_COST,
  apostrophe: related(Relation.Apostrophe),
  droppedS: related(Relation.DroppedS),
  addedS: related(Relation.AddedS),
  otherEnding: related(Relation.OtherEnding),
  confused: related(Relation.Confused),
  regularised: related(Relation.Regularised),
  governed: related(Relation.Governed),
  soundAlike: related(Relation.SoundAlike),
  redundant: related(Relation.Redundant),
  bySound: related(Relation.Article),
  ...Object.fromEntries(
    KEY_SLIPS.map((kind): [string, CandidateFeature] => [KeySlip[kind], ({ edge }) => edge.keySlip?.kind === kind]),
  ),
  derived: ({ edge }) => edge.terms[0].cost !== undefined,
  article: bringsWord(...ARTICLES),
  definite: bringsWord('the'),
  infinitive: bringsWord('to'),
  copula: bringsWord('is', 'are', 'was', 'were', 'be', 'been'),
  preposition: bringsCategory(categorySet('IN')),
  pronoun: bringsCategory(categorySet('PRP', 'PRP$')),
  noun: bringsCategory(categorySet('NN', 'NNS')),
  presentVerb: bringsCategory(categorySet('VB', 'VBZ')),
  pastVerb: bringsCategory(categorySet('VBD', 'VBN')),
  gerund: bringsCategory(categorySet('VBG')),
  cost: ({ edge }, set, { lexicon }) => offeredCost(lexicon, newTerm(edge, set, lexicon)),
  commonestCost: ({ edge: { terms } }, _, { lexicon }) =>
    terms.length === 1 ? 0 : Math.min(...terms.map((term) => offeredCost(lexicon, term))),
  technicality: ({ edge }, set, { lexicon }) => {
    const { word } = newTerm(edge, set, lexicon);
    return word === NO_WORD ? 0 : lexicon.technicality(word);
  },
  gainAlone: ({ edge: { method, terms, from, to, errorCost } }, { purview, spelling }, tables) => {
    if (method === 'doubled' || method === 'omitted' || method === 'extra') return 0;
    const typed = to - from === 1 && spelling ? spelling.cost : costAlone(purview.tokens.slice(from, to), tables);
    return typed - costAlone(terms, tables) - errorCost;
  },
  collocation: ({ edge: { terms } }, _, { ngrams }) =>
    terms.length < 2 ? 0 : ngrams.unigramCost(terms[1].symbol) - ngrams.bigramCost(terms[0].symbol, terms[1].symbol),
  listed: ({ edge }, set, { lexicon }) =>
    edge.terms[0].spelling !== undefined || lexicon.isListed(newTerm(edge, set, lexicon).word, set.token.shape),
  caseCost: ({ edge: { terms, method } }, { token, purview }, { lexicon }) => {
    const isLower = token.shape === Shape.Lower;
    if (terms[0].word === NO_WORD || method === 'extra' || (!isLower && opensSentence(purview, purview.focus)))
      return 0;
    const share = lexicon.capitalShare(terms[0].word);
    return -Math.log(0.005 + (isLower ? 1 - share : share));
  },
  // Terms are coined by adding to a word at either end, as "znode", "videojs" and "snapshoted" are.
  changesEnding: ofLetters((typed, meant) => typed.slice(0, -1) === meant.slice(0, -1)),
  dropsEnding: ofLetters((typed, meant) => (typed.startsWith(meant) ? typed.length - meant.length : 0)),
  dropsBeginning: ofLetters((typed, meant) => typed.endsWith(meant)),
  changesBeginning: ofLetters((typed, meant) => typed[0] !== meant[0]),
  possessive: ofLetters((typed, meant) => meant.endsWith("'s") && typed !== meant.replace("'", '')),
  costPerMeantLetter: (candidate, set, tables) =>
    ofLetters((_, meant) => candidate.edge.errorCost / meant.length)(candidate, set, tables),
  addsApostrophe: ({ edge }, { purview, spelling }, { lexicon }) =>
    spelling !== undefined &&
    (edge.terms[0].spelling ?? lexicon.graph.keyOf(edge.terms[0].word)).includes("'") &&
    !keyAt(purview, edge.from).includes("'"),
  clashesMended: (candidate, { typed }, { lexicon }) =>
    articleClashes(typed, lexicon) - articleClashes(candidate, lexicon),
};
