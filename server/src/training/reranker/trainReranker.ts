import type { SetKind } from '../../engine/candidates';
import { KNOWLEDGE_SOURCES, type KnowledgeSource } from '../../engine/options';
import {
  OWN_FEATURES,
  type RerankerSections,
  SHARED_FEATURES,
  SOURCE_COLUMNS,
  type SecondPassSections,
  featureSection,
} from '../../engine/scoring';
import { Random } from '../random';
import type { Stage, StageContext } from '../stageContext';
import { type ExampleSections, unpackExamples } from './examples';
import { learnRepetition } from './repetition';
import { type FeaturePlan, ScorerLearner } from './scorerLearner';

/** A scorer also learns with sources left out: as at the first pass's early exit, and with any one switched off. */
const SOURCE_DROPOUT: Record<'examples' | 'doubts', [share: number, sources: readonly KnowledgeSource[]][]> = {
  examples: [
    [0.2, ['tags', 'parser', 'fit']],
    [0.02, KNOWLEDGE_SOURCES],
    ...(['ngrams', 'tags', 'parser', 'fit'] as const).map((source): [number, KnowledgeSource[]] => [0.03, [source]]),
  ],
  doubts: (['ngrams', 'tags', 'parser', 'fit'] as const).map((source) => [0.02, [source]]),
};

/** The second pass has fewer examples and learns only a change, so it is held nearer to none. */
const WEIGHT_DECAY = { examples: 0.04, doubts: 0.3 };

function learner({ work, report }: StageContext, name: keyof typeof SOURCE_DROPOUT): (kind: SetKind) => Float32Array {
  const sections = work.read<ExampleSections>(name);
  const plan: FeaturePlan = {
    shared: SHARED_FEATURES,
    own: OWN_FEATURES,
    weightDecay: WEIGHT_DECAY[name],
    dropped: SOURCE_DROPOUT[name].map(([share, sources]) => [share, sources.map((source) => SOURCE_COLUMNS[source])]),
  };
  return (kind) => {
    const examples = unpackExamples(sections[kind]);
    return new ScorerLearner(examples, plan, new Random(1)).learn((loss) =>
      report(`${examples.length} ${kind} sets, loss ${loss.toFixed(4)}`),
    );
  };
}

export const trainReranker: Stage = (stage) => {
  const repetition = learnRepetition(stage);
  stage.report(
    `repeating a spelling moves its log odds by ${[...repetition].map((odds) => odds.toFixed(1)).join(', ')}`,
  );
  const learn = learner(stage, 'examples');
  stage.model.write<RerankerSections>('reranker', {
    features: featureSection(),
    listed: learn('listed'),
    doubtful: learn('doubtful'),
    keys: learn('keys'),
    repetition,
  });
};

export const trainSecondPass: Stage = (stage) => {
  const learn = learner(stage, 'doubts');
  stage.model.write<SecondPassSections>('secondPass', {
    features: featureSection(),
    listed: learn('listed'),
    doubtful: learn('doubtful'),
  });
};
