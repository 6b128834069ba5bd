import type { SetKind } from '../../engine/candidates';
import { KNOWLEDGE_SOURCES, type KnowledgeSource } from '../../engine/options';
import {
  OWN_FEATURES,
  type RerankerSections,
  SHARED_FEATURES,
  SOURCE_COLUMNS,
  featureSection,
} from '../../engine/scoring';
import { Random } from '../random';
import type { Stage } from '../stageContext';
import { type ExampleSections, unpackExamples } from './examples';
import { type FeaturePlan, ScorerLearner } from './scorerLearner';

/** The scorer also learns with sources left out: as in the reranker's early stages, and with any one switched off. */
const SOURCE_DROPOUT: readonly [share: number, sources: readonly KnowledgeSource[]][] = [
  [0.12, ['network', 'tags', 'parser', 'fit']],
  [0.1, ['tags', 'parser', 'fit']],
  [0.02, KNOWLEDGE_SOURCES],
  ...KNOWLEDGE_SOURCES.map((source): [number, KnowledgeSource[]] => [0.03, [source]]),
];

const PLAN: FeaturePlan = {
  shared: SHARED_FEATURES,
  own: OWN_FEATURES,
  dropped: SOURCE_DROPOUT.map(([share, sources]) => [share, sources.map((source) => SOURCE_COLUMNS[source])]),
};

export const trainReranker: Stage = ({ model, work, report }) => {
  const sections = work.read<ExampleSections>('examples');
  const learn = (kind: SetKind): Float32Array => {
    const examples = unpackExamples(sections[kind]);
    return new ScorerLearner(examples, PLAN, new Random(1)).learn((loss) =>
      report(`${examples.length} ${kind} sets, loss ${loss.toFixed(4)}`),
    );
  };
  model.write<RerankerSections>('reranker', {
    features: featureSection(),
    listed: learn('listed'),
    doubtful: learn('doubtful'),
    keys: learn('keys'),
    repetition: sections.repetition,
  });
};
