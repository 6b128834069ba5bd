import { KNOWLEDGE_SOURCES, type KnowledgeSource } from '../options';
import { CANDIDATE_FEATURES } from './candidateFeatures';
import { FOCUS_FEATURES } from './focusFeatures';
import { AGREEMENT_FEATURES } from './grammar/agreement/agreement';
import { GRAMMAR_FEATURES } from './grammar/grammar';
import { SENTENCE_MEASURES } from './sentenceModel';

/** The measures that each source takes of a reading, in the order that it gives them. */
const MEASURES: Record<KnowledgeSource, readonly string[]> = {
  ngrams: ['decoderCost', 'contextCost', 'orderAtFocus', 'orderAfterFocus'],
  network: [...SENTENCE_MEASURES, 'firstPass'],
  ...GRAMMAR_FEATURES,
  parser: [...GRAMMAR_FEATURES.parser, ...AGREEMENT_FEATURES],
};

/**
 * The names of the columns in the row that all candidates share, and in each candidate's own row. A source adds to the
 * first a flag that it was used and its measures of the typed reading, and to the second the differences from those.
 */
export const FEATURE_NAMES = {
  shared: [...Object.keys(FOCUS_FEATURES), ...KNOWLEDGE_SOURCES.flatMap((source) => [source, ...MEASURES[source]])],
  own: [...Object.keys(CANDIDATE_FEATURES), ...KNOWLEDGE_SOURCES.flatMap((source) => MEASURES[source])],
};

export const SHARED_FEATURES = FEATURE_NAMES.shared.length;
export const OWN_FEATURES = FEATURE_NAMES.own.length;

/** Where a source's columns begin in each row, and how many measures it takes. */
export interface SourceColumns {
  readonly shared: number;
  readonly own: number;
  readonly measures: number;
}

export const SOURCE_COLUMNS = Object.fromEntries(
  KNOWLEDGE_SOURCES.map((source) => {
    const { 0: first, length: measures } = MEASURES[source];
    return [source, { shared: FEATURE_NAMES.shared.indexOf(source), own: FEATURE_NAMES.own.indexOf(first), measures }];
  }),
) as Record<KnowledgeSource, SourceColumns>;
