import type { VerdictSections } from '../../engine/verdict/verdict';
import { Random } from '../random';
import type { Stage } from '../workshop';
import { type ExampleSections, unpackExamples } from './examples';
import { ScorerLearner } from './scorerLearner';

export const trainVerdict: Stage = ({ model, work, report }) => {
  const sections = work.read<ExampleSections>('examples');
  const learn = (words: 'listed' | 'doubtful'): Float32Array => {
    const examples = unpackExamples(sections[words]);
    return new ScorerLearner(examples, new Random(1)).learn((loss) => report(`${examples.length} ${words} words, loss ${loss.toFixed(4)}`));
  };
  model.write<VerdictSections>('verdict', { listed: learn('listed'), doubtful: learn('doubtful'), repetition: sections.repetition });
};
