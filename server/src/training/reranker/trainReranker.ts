import type { SetKind } from '../../engine/candidates';
import { KNOWLEDGE_SOURCES, type KnowledgeSource } from '../../engine/options';
import {
  type DoubtKind,
  OWN_FEATURES,
  type RerankerSections,
  SHARED_FEATURES,
  SOURCE_COLUMNS,
  type SecondPassSections,
  featureSection,
} from '../../engine/scoring';
import { Random } from '../random';
import type { Stage } from '../stageContext';
import { type Example, type ExampleSections, FOLDS, unpackExamples } from './examples';
import { learnRepetition } from './repetition';
import { type FeaturePlan, ScorerLearner } from './scorerLearner';
import { PROOFREAD_WEIGHT, UNMARKED, isDisbelieved } from './trust';

type Pass = 'examples' | 'doubts';

/** A scorer also learns with sources left out: as at the first pass's early exit, and with any one switched off. */
const SOURCE_DROPOUT: Record<Pass, [share: number, sources: readonly KnowledgeSource[]][]> = {
  examples: [
    [0.2, ['tags', 'parser', 'fit']],
    [0.02, KNOWLEDGE_SOURCES],
    ...(['ngrams', 'tags', 'parser', 'fit'] as const).map((source): [number, KnowledgeSource[]] => [0.03, [source]]),
  ],
  doubts: (['ngrams', 'tags', 'parser', 'fit'] as const).map((source) => [0.02, [source]]),
};

/** The second pass has fewer examples and learns only a change, so it is held nearer to none. */
const WEIGHT_DECAY = { examples: 0.04, doubts: 0.2 };
/** A scorer is shown about so many examples, in a number of epochs within these bounds. */
const SHOWN = { examples: 1_500_000, doubts: 700_000 };
const EPOCHS = { examples: { min: 5, max: 16 }, doubts: { min: 4, max: 8 } };

function learn(pass: Pass, kind: SetKind, examples: readonly Example[], seed: number): Float32Array {
  const plan: FeaturePlan = {
    shared: SHARED_FEATURES,
    own: OWN_FEATURES,
    weightDecay: WEIGHT_DECAY[pass],
    epochs: Math.max(EPOCHS[pass].min, Math.min(EPOCHS[pass].max, Math.round(SHOWN[pass] / examples.length))),
    dropped: SOURCE_DROPOUT[pass].map(([share, sources]) => [share, sources.map((source) => SOURCE_COLUMNS[source])]),
    unmarked: ({ origin }) => UNMARKED[origin][kind],
  };
  // A proofread example is shown several times, as one heavy step would jolt the weights.
  const shown = examples.flatMap((example) =>
    new Array<Example>(example.origin === 'proofread' ? PROOFREAD_WEIGHT[pass] : 1).fill(example),
  );
  return new ScorerLearner(shown, plan, new Random(seed)).learn();
}

export const trainReranker: Stage = (stage) => {
  const repetition = learnRepetition(stage);
  stage.report(
    `repeating a spelling moves its log odds by ${[...repetition].map((odds) => odds.toFixed(1)).join(', ')}`,
  );
  const sections = stage.work.read<ExampleSections>('examples');
  const weightsOf = (kind: SetKind): Float32Array => learn('examples', kind, unpackExamples(sections[kind]), 1);
  stage.model.write<RerankerSections>('reranker', {
    features: featureSection(),
    listed: weightsOf('listed'),
    doubtful: weightsOf('doubtful'),
    keys: weightsOf('keys'),
    compound: weightsOf('compound'),
    repetition,
  });
};

/** Fits a scorer for each fold of the proofread text, without that fold, so that calibration can use all of it. */
export const trainSecondPass: Stage = ({ work, model }) => {
  const sections = work.read<ExampleSections>('doubts');
  const weightsOf = (kind: DoubtKind): Float32Array => {
    const examples = unpackExamples(sections[kind]).filter((example) => !isDisbelieved(example));
    const members = Array.from({ length: FOLDS }, (_, fold) =>
      learn(
        'doubts',
        kind,
        examples.filter((example) => example.fold !== fold),
        fold + 1,
      ),
    );
    return Float32Array.from(members.flatMap((weights) => [...weights]));
  };
  model.write<SecondPassSections>('secondPass', {
    features: featureSection(),
    listed: weightsOf('listed'),
    doubtful: weightsOf('doubtful'),
    compound: weightsOf('compound'),
  });
};
