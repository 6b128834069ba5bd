import { type CandidateSet, SET_KINDS, type SetKind } from '../../engine/candidates';
import { type Tables, readTables } from '../../engine/check';
import { DEFAULT_OPTIONS } from '../../engine/options';
import { Evidence, type LogOdds, Reranker, type RerankerSections, logSumExp } from '../../engine/scoring';
import { isForHead } from '../corpus/errorData';
import { Random } from '../random';
import type { Stage, StageContext } from '../stageContext';
import { ExampleCollector } from './exampleCollector';
import { AS_TYPED, type Example, type ExampleSections, type Label, packExamples } from './examples';
import { type Syllabus, showPassages } from './passages';

/**
 * Right words are plentiful, so those that are easy to accept are thinned out, and the rest weigh more. One is kept
 * with a chance that falls as the decoder's margin for it grows, or as the first pass's log odds of an error fall.
 */
const THINNING = { margin: 1, logOdds: -2, scale: 1.5, minChance: 0.06 };
/** A set that is only beside an error is kept with no greater chance than this. */
const BYSTANDER_CHANCE = 0.35;

/** Gathers the examples of each kind of set. */
class Gatherer {
  readonly collector: ExampleCollector;
  private readonly examples: Record<SetKind, Example[]> = { listed: [], doubtful: [], keys: [], compound: [] };

  constructor(
    tables: Tables,
    private readonly random: Random,
    onSet: (set: CandidateSet, label: Label) => void,
  ) {
    this.collector = new ExampleCollector(tables, random, onSet);
  }

  /** The label of a set that is kept, with its weight. `ease` is how far it lies inside what is easy to accept. */
  thinned(label: Label, ease: number): Label | undefined {
    if (label.answer !== AS_TYPED) return label;
    const most = label.weight < 1 ? BYSTANDER_CHANCE : 1;
    const chance = most * Math.min(1, Math.max(THINNING.minChance, Math.exp(-ease / THINNING.scale)));
    return this.random.next() < chance ? { ...label, weight: label.weight / chance } : undefined;
  }

  add({ set, shared, own }: Evidence, label: Label, offsets?: LogOdds): void {
    this.examples[set.kind].push({
      ...label,
      shared: Float32Array.from(shared),
      own: own.map((row) => Float32Array.from(row)),
      offsets: offsets ? Float32Array.from(offsets) : new Float32Array(own.length + 1),
    });
  }

  gather(stage: StageContext, name: string, syllabus: Syllabus): void {
    showPassages(stage, this.collector, this.random, syllabus);
    stage.report(SET_KINDS.map((kind) => `${this.examples[kind].length} ${kind} sets`).join(', '));
    const sections = Object.fromEntries(SET_KINDS.map((kind) => [kind, packExamples(this.examples[kind].splice(0))]));
    stage.work.write(name, sections as ExampleSections);
  }
}

/** Collects what the first pass learns from. */
export const collectExamples: Stage = (stage) => {
  const tables = readTables((name) => stage.model.read(name));
  const gatherer: Gatherer = new Gatherer(tables, new Random(1), (set, given) => {
    const margin = (set.candidates.at(0)?.cost ?? Infinity) - set.typed.cost;
    const label = gatherer.thinned(given, set.kind === 'keys' ? 0 : margin - THINNING.margin);
    if (!label) return;
    const evidence = new Evidence(set, gatherer.collector.tables, DEFAULT_OPTIONS);
    evidence.addNgrams();
    if (set.kind !== 'keys') evidence.addGrammar();
    gatherer.add(evidence, label);
  });
  gatherer.gather(stage, 'examples', { hasKeySlips: true, everydayShare: 1, hasRow: () => true });
};

/**
 * Collects what the second pass learns from: the sets in which the first leaves doubt. The planted errors are new ones.
 */
export const collectDoubts: Stage = (stage) => {
  const tables = readTables((name) => stage.model.read(name));
  const gatherer: Gatherer = new Gatherer(tables, new Random(2), (set, given) => {
    if (set.kind === 'keys') return;
    const { evidence, logOdds, leavesDoubt } = reranker.score(set, DEFAULT_OPTIONS);
    const ease = given.origin === 'proofread' ? 0 : THINNING.logOdds - logSumExp(logOdds);
    const label = leavesDoubt ? gatherer.thinned(given, ease) : undefined;
    if (!label) return;
    evidence.addSentenceModel(logOdds);
    gatherer.add(evidence, label, logOdds);
  });
  const sections = stage.model.read<RerankerSections>('reranker');
  const reranker: Reranker = new Reranker(tables.kernel, sections, gatherer.collector.tables);
  gatherer.gather(stage, 'doubts', { hasKeySlips: false, everydayShare: 0.5, hasRow: (row) => !isForHead(row) });
};
