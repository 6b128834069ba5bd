import { type Model, createEngine } from '../../engine';
import type { CandidateSet } from '../../engine/candidates';
import { finalOdds } from '../../engine/check';
import { fixOf } from '../../engine/findings';
import { GRAMMAR_FEATURES, contextOf } from '../../engine/scoring';
import type { LabelledEdit, LabelledRow } from '../../text/labelledRows';
import { marks, repairs, squigglesOf } from '../score';
import { type Table, mean, percent } from '../tables';
import { WHOLE_LATTICE, candidateSetsBy, corrupt, parses, shortSentences } from './corruptedSentences';
import type { Experiment } from './experiment';

/** Our checks are costs, so a candidate passes one unless it is twenty times less likely than the best. */
const MARGIN = Math.log(20);
const FEATURES: readonly string[] = Object.values(GRAMMAR_FEATURES).flat();
const FIT = GRAMMAR_FEATURES.fit.filter((feature) => feature !== 'worstFit');

interface Candidate {
  readonly isRight: boolean;
  readonly segments: number;
  readonly parseCost: number;
  readonly fitCost: number;
  readonly verdictCost: number;
}

function assess(model: Model, row: LabelledRow, set: CandidateSet, error?: LabelledEdit): Candidate[] {
  const context = contextOf(set, model.lexicon);
  const measures = model.grammar.assess(context, { tags: 'off', parser: true, fit: true });
  const odds = finalOdds(model, model.reranker.score(set, WHOLE_LATTICE));
  return set.candidates.map(({ edge }, i) => {
    const measure = (feature: string): number => measures[i + 1][FEATURES.indexOf(feature)];
    return {
      isRight: error !== undefined && repairs(row, fixOf(model.lexicon, set.purview, edge), error),
      segments: model.grammar.describe([...context.before, ...context.readings[i + 1], ...context.after]).segments
        .length,
      parseCost: measure('coverCost'),
      fitCost: FIT.reduce((sum, feature) => sum + measure(feature), 0),
      verdictCost: -odds[i],
    };
  });
}

const near = (candidates: Candidate[], cost: (candidate: Candidate) => number, margin = MARGIN): Candidate[] =>
  candidates.filter((candidate) => cost(candidate) <= Math.min(...candidates.map(cost)) + margin);
const parsed = (candidates: Candidate[]): Candidate[] => near(candidates, ({ segments }) => segments, 0);

const STAGES: Record<string, (candidates: Candidate[]) => Candidate[]> = {
  'in the lattice': (candidates) => candidates,
  'fewest segments': parsed,
  'and the cost of the parse': (candidates) => near(parsed(candidates), ({ parseCost }) => parseCost),
  'and selectional fit': (candidates) => near(parsed(candidates), ({ parseCost, fitCost }) => parseCost + fitCost),
  'the verdict instead': (candidates) => near(candidates, ({ verdictCost }) => verdictCost),
};

/**
 * As in the paper, a corrupted token counts only if it has several candidates with the right one among them. Each
 * candidate is taken as equally likely.
 */
function narrowing(model: Model, sent: number, rows: readonly LabelledRow[]): Table[] {
  const hear = candidateSetsBy(model);
  const tokens = rows.flatMap((row) =>
    row.edits.map((error) =>
      hear(row.text)
        .filter(({ token }) => marks(token, error))
        .map((set) => assess(model, row, set, error)),
    ),
  );
  const mendable = tokens.flatMap((candidateSets) =>
    candidateSets.filter((candidates) => candidates.some(({ isRight }) => isRight)).slice(0, 1),
  );
  const ambiguous = mendable.filter(({ length }) => length > 1);
  const stages = Object.entries(STAGES).map(([stage, keep]) => {
    const kept = ambiguous.map(keep);
    return {
      stage,
      candidates: mean(kept.flat().length, kept.length),
      bits: mean(
        kept.reduce((sum, { length }) => sum + Math.log2(length), 0),
        kept.length,
      ),
      'right one kept': percent(
        kept.filter((candidates) => candidates.some(({ isRight }) => isRight)).length,
        kept.length,
      ),
    };
  });
  const undoubted = tokens.filter(({ length }) => length === 0).length;
  const counts = {
    sentences: sent,
    changed: rows.length,
    'corrupted tokens': tokens.length,
    'into known forms': undoubted,
    'right one missing': tokens.length - undoubted - mendable.length,
    'one candidate': mendable.length - ambiguous.length,
    several: ambiguous.length,
  };
  return [
    { title: 'Sentences that parse', rows: [counts] },
    { title: 'Candidates left', rows: stages },
  ];
}

/**
 * Measures the sentences that did not parse when they were right, where any parse of a corrupted one is an accident.
 */
function falsePositives(model: Model, sent: number, rows: readonly LabelledRow[]): Table {
  const hear = candidateSetsBy(model);
  const engine = createEngine(model);
  const share = (holds: (row: LabelledRow) => boolean): number | null =>
    percent(rows.filter(holds).length, rows.length);
  const getsParse = (row: LabelledRow): boolean => {
    const candidateSets = hear(row.text);
    return candidateSets.length === 0
      ? parses(model, row.text)
      : candidateSets.some((set) => assess(model, row, set).some(({ segments }) => segments === 1));
  };
  const hasWrongSureFix = (row: LabelledRow): boolean =>
    squigglesOf(engine, row.text).some(
      ({ sure, fixes }) => sure && !row.edits.some((error) => repairs(row, fixes[0], error)),
    );
  return {
    title: 'Sentences that do not parse',
    rows: [
      {
        sentences: sent,
        changed: rows.length,
        'get a parse': share(getsParse),
        'get a wrong sure fix': share(hasWrongSureFix),
      },
    ],
  };
}

/**
 * Carter's experiment on how far grammar and selectional fit narrow the candidates, and how often they accept a wrong
 * one.
 */
export const channel: Experiment = (context) => {
  const sentences = shortSentences(context);
  const [inside, outside] = [true, false].map((parsing) => corrupt(context, sentences, parsing));
  return [
    ...narrowing(context.model, inside.sent, inside.rows),
    falsePositives(context.model, outside.sent, outside.rows),
  ];
};
