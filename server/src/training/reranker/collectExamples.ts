import type { SetKind } from '../../engine/candidates';
import { readTables } from '../../engine/check';
import { DEFAULT_OPTIONS } from '../../engine/options';
import { Evidence, type LogOdds, Reranker, type RerankerSections } from '../../engine/scoring';
import { Random } from '../random';
import type { Stage, StageContext } from '../stageContext';
import { ExampleCollector } from './exampleCollector';
import { type Example, type ExampleSections, type Label, packExamples } from './examples';
import { showPassages } from './passages';

const exampleOf = ({ shared, own }: Evidence, label: Label, offsets?: LogOdds): Example => ({
  ...label,
  shared: Float32Array.from(shared),
  own: own.map((row) => Float32Array.from(row)),
  offsets: offsets ? Float32Array.from(offsets) : new Float32Array(own.length + 1),
});

function writeExamples(
  { work }: StageContext,
  name: string,
  { listed, doubtful, keys }: Record<SetKind, Example[]>,
): void {
  work.write<ExampleSections>(name, {
    listed: packExamples(listed),
    doubtful: packExamples(doubtful),
    keys: packExamples(keys),
  });
}

/** Collects what the first pass learns from. */
export const collectExamples: Stage = (stage) => {
  const random = new Random(1);
  const examples: Record<SetKind, Example[]> = { listed: [], doubtful: [], keys: [] };
  const collector: ExampleCollector = new ExampleCollector(
    readTables((name) => stage.model.read(name)),
    random,
    (set, label) => {
      const evidence = new Evidence(set, collector.tables, DEFAULT_OPTIONS);
      evidence.addNgrams();
      if (set.kind !== 'keys') evidence.addGrammar();
      examples[set.kind].push(exampleOf(evidence, label));
    },
  );
  showPassages(stage, collector, random);
  writeExamples(stage, 'examples', examples);
};

/**
 * Collects what the second pass learns from: the sets in which the first leaves doubt. The planted errors are new ones.
 */
export const collectDoubts: Stage = (stage) => {
  const tables = readTables((name) => stage.model.read(name));
  const random = new Random(2);
  const examples: Record<SetKind, Example[]> = { listed: [], doubtful: [], keys: [] };
  const collector = new ExampleCollector(tables, random, (set, label) => {
    const { evidence, logOdds, leavesDoubt } = reranker.score(set, DEFAULT_OPTIONS);
    if (!leavesDoubt) return;
    evidence.addSentenceModel(logOdds);
    examples[set.kind].push(exampleOf(evidence, label, logOdds));
  });
  const reranker: Reranker = new Reranker(
    tables.kernel,
    stage.model.read<RerankerSections>('reranker'),
    collector.tables,
  );
  showPassages(stage, collector, random);
  writeExamples(stage, 'doubts', examples);
};
