import { type Edge, type CandidateSet, type Method, type Reading, offeredCost } from '../candidates';
import type { Term } from '../tokens';
import { NO_WORD, Relation, Shape, WordFlag } from '../tables';
import { UNKNOWN_COST } from './focusFeatures';

type CandidateFeature = (candidate: Reading, set: CandidateSet) => number | boolean;

const by =
  (method: Method): CandidateFeature =>
  ({ edge }) =>
    edge.method === method;
const related =
  (relation: Relation): CandidateFeature =>
  ({ edge }) =>
    edge.relation === relation;

/** The word that the candidate brings in, or the rarest of them. */
function newTerm({ terms, method }: Edge, { tables: { lexicon }, token }: CandidateSet): Term {
  if (method === 'omitted') return terms[terms[0] === token ? 1 : 0];
  return terms.reduce((rarest, term) => (offeredCost(lexicon, term) > offeredCost(lexicon, rarest) ? term : rarest));
}

/** The cost of a word or two with no context but each other. */
function costAlone(terms: readonly Term[], { tables: { lexicon, ngrams } }: CandidateSet): number {
  return terms.reduce((cost, term, i) => {
    const own = term.word === NO_WORD && term.spelling === undefined ? UNKNOWN_COST : offeredCost(lexicon, term);
    return (
      cost + own + (i === 0 ? 0 : ngrams.bigramCost(terms[i - 1].symbol, term.symbol) - ngrams.unigramCost(term.symbol))
    );
  }, 0);
}

/** How often "a" or "an" stands before a word that takes the other. */
function articleClashes({ terms }: Reading, { tables: { lexicon } }: CandidateSet): number {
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
  apostrophe: related(Relation.Apostrophe),
  droppedS: related(Relation.DroppedS),
  addedS: related(Relation.AddedS),
  otherEnding: related(Relation.OtherEnding),
  confused: related(Relation.Confused),
  cost: ({ edge }, set) => offeredCost(set.tables.lexicon, newTerm(edge, set)),
  commonestCost: ({ edge: { terms } }, { tables }) =>
    terms.length === 1 ? 0 : Math.min(...terms.map((term) => offeredCost(tables.lexicon, term))),
  technicality: ({ edge }, set) =>
    edge.terms[0].spelling === undefined ? set.tables.lexicon.technicality(newTerm(edge, set).word) : 0,
  gainAlone: ({ edge: { method, terms, from, to, errorCost } }, set) => {
    if (method === 'doubled' || method === 'omitted') return 0;
    const typed = set.purview.tokens.slice(from, to);
    return (
      (typed.length === 1 && set.spelling ? set.spelling.cost : costAlone(typed, set)) -
      costAlone(terms, set) -
      errorCost
    );
  },
  collocation: ({ edge: { terms } }, { tables: { ngrams } }) =>
    terms.length < 2 ? 0 : ngrams.unigramCost(terms[1].symbol) - ngrams.bigramCost(terms[0].symbol, terms[1].symbol),
  listed: ({ edge }, set) =>
    edge.terms[0].spelling !== undefined || set.tables.lexicon.isListed(newTerm(edge, set).word, set.token.shape),
  caseCost: ({ edge }, { tables, token, purview }) => {
    if (edge.terms[0].spelling !== undefined || (token.shape !== Shape.Lower && purview.opensSentence(purview.focus)))
      return 0;
    const share = tables.lexicon.capitalShare(edge.terms[0].word);
    return -Math.log(0.005 + (token.shape === Shape.Lower ? 1 - share : share));
  },
  changesEnding: ({ edge: { terms, from } }, { tables, purview, spelling }) => {
    if (!spelling || terms.length > 1 || terms[0].word === NO_WORD) return false;
    const typed = purview.keyAt(from);
    const meant = tables.lexicon.graph.keyOf(terms[0].word);
    return typed.startsWith(meant) || typed.slice(0, -1) === meant.slice(0, -1);
  },
  addsApostrophe: ({ edge }, { tables, purview, spelling }) =>
    spelling !== undefined &&
    (edge.terms[0].spelling ?? tables.lexicon.graph.keyOf(edge.terms[0].word)).includes("'") &&
    !purview.keyAt(edge.from).includes("'"),
  clashesMended: (candidate, set) => articleClashes(set.typed, set) - articleClashes(candidate, set),
};
