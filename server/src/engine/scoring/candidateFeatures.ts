import { type Edge, type Hearing, type Method, type Reading, offeredCost } from '../candidates';
import type { Term } from '../tokens';
import { NO_WORD, Relation, Shape, WordFlag } from '../tables';
import { UNKNOWN_COST } from './focusFeatures';

type CandidateFeature = (candidate: Reading, hearing: Hearing) => number | boolean;

const by =
  (method: Method): CandidateFeature =>
  ({ edge }) =>
    edge.method === method;
const related =
  (relation: Relation): CandidateFeature =>
  ({ edge }) =>
    edge.relation === relation;

/** The word that the candidate brings in, or the rarest of them. */
function newTerm({ terms, method }: Edge, { knowledge: { lexicon }, token }: Hearing): Term {
  if (method === 'omitted') return terms[terms[0] === token ? 1 : 0];
  return terms.reduce((rarest, term) => (offeredCost(lexicon, term) > offeredCost(lexicon, rarest) ? term : rarest));
}

/** The cost of a word or two with no context but each other. */
function costAlone(terms: readonly Term[], { knowledge: { lexicon, ngrams } }: Hearing): number {
  return terms.reduce((cost, term, i) => {
    const own = term.word === NO_WORD && term.spelling === undefined ? UNKNOWN_COST : offeredCost(lexicon, term);
    return (
      cost + own + (i === 0 ? 0 : ngrams.bigramCost(terms[i - 1].symbol, term.symbol) - ngrams.unigramCost(term.symbol))
    );
  }, 0);
}

/** How often "a" or "an" stands before a word that takes the other. */
function articleClashes({ terms }: Reading, { knowledge: { lexicon } }: Hearing): number {
  const a = lexicon.graph.wordAt('a');
  const an = lexicon.graph.wordAt('an');
  let clashes = 0;
  for (let i = 1; i < terms.length; i++) {
    const wrong = terms[i - 1].word === a ? WordFlag.TakesAn : terms[i - 1].word === an ? WordFlag.TakesA : 0;
    if (terms[i].word !== NO_WORD && lexicon.has(terms[i].word, wrong)) clashes++;
  }
  return clashes;
}

/** What the verdict knows of a candidate from its letters and the lexicon. */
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
  cost: ({ edge }, hearing) => offeredCost(hearing.knowledge.lexicon, newTerm(edge, hearing)),
  commonestCost: ({ edge: { terms } }, { knowledge }) =>
    terms.length === 1 ? 0 : Math.min(...terms.map((term) => offeredCost(knowledge.lexicon, term))),
  technicality: ({ edge }, hearing) =>
    edge.terms[0].spelling === undefined ? hearing.knowledge.lexicon.technicality(newTerm(edge, hearing).word) : 0,
  gainAlone: ({ edge: { method, terms, from, to, errorCost } }, hearing) => {
    if (method === 'doubled' || method === 'omitted') return 0;
    const typed = hearing.purview.tokens.slice(from, to);
    return (
      (typed.length === 1 && hearing.spelling ? hearing.spelling.cost : costAlone(typed, hearing)) -
      costAlone(terms, hearing) -
      errorCost
    );
  },
  collocation: ({ edge: { terms } }, { knowledge: { ngrams } }) =>
    terms.length < 2 ? 0 : ngrams.unigramCost(terms[1].symbol) - ngrams.bigramCost(terms[0].symbol, terms[1].symbol),
  listed: ({ edge }, hearing) =>
    edge.terms[0].spelling !== undefined ||
    hearing.knowledge.lexicon.isListed(newTerm(edge, hearing).word, hearing.token.shape),
  caseCost: ({ edge }, { knowledge, token, purview }) => {
    if (edge.terms[0].spelling !== undefined || (token.shape !== Shape.Lower && purview.opensSentence(purview.focus)))
      return 0;
    const share = knowledge.lexicon.capitalShare(edge.terms[0].word);
    return -Math.log(0.005 + (token.shape === Shape.Lower ? 1 - share : share));
  },
  changesEnding: ({ edge: { terms, from } }, { knowledge, purview, spelling }) => {
    if (!spelling || terms.length > 1 || terms[0].word === NO_WORD) return false;
    const typed = purview.keyAt(from);
    const meant = knowledge.lexicon.graph.keyOf(terms[0].word);
    return typed.startsWith(meant) || typed.slice(0, -1) === meant.slice(0, -1);
  },
  addsApostrophe: ({ edge }, { knowledge, purview, spelling }) =>
    spelling !== undefined &&
    (edge.terms[0].spelling ?? knowledge.lexicon.graph.keyOf(edge.terms[0].word)).includes("'") &&
    !purview.keyAt(edge.from).includes("'"),
  clashesMended: (candidate, hearing) => articleClashes(hearing.typed, hearing) - articleClashes(candidate, hearing),
};
