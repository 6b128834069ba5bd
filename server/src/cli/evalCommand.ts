import { createRequire } from 'node:module';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_OPTIONS, KNOWLEDGE_SOURCES, type KnowledgeSource, createEngine } from '../engine';
import { ablate } from '../evaluation/ablation';
import { bands } from '../evaluation/bands';
import { coverage } from '../evaluation/coverage';
import { asDocuments } from '../evaluation/documents';
import { EXPERIMENT_NAMES, type ExperimentName } from '../evaluation/experiments/names';
import { figuresOf } from '../evaluation/figures';
import { replayLog } from '../evaluation/keystrokeReplay';
import { type Miss, score } from '../evaluation/score';
import { type Table, printTables } from '../evaluation/tables';
import { loadBundledModel } from '../store/bundledModel';
import { readTextFile } from '../store/textFile';
import { parseRows } from '../text/labelledRows';
import type * as Experiments from '../evaluation/experiments/main';
import { toSensitivity } from './checkOptions';

interface EvalOptions {
  without: KnowledgeSource[];
  sensitivity: number;
  documents?: boolean;
  ablate?: boolean;
  bands?: boolean;
  misses?: boolean;
  replay?: string;
  experiment?: ExperimentName;
  corpus?: string;
  seed?: number;
  plots?: string;
  format: 'text' | 'json';
}

const AROUND_MISS = 40;
const DEFAULT_SEED = 1;

function missRow({ text, error, finding }: Miss): Table['rows'][number] {
  const { start, end } = error ?? finding ?? { start: 0, end: 0 };
  const before = text.slice(Math.max(0, start - AROUND_MISS), start);
  const context = `${before}«${text.slice(start, end)}»${text.slice(end, end + AROUND_MISS)}`;
  return {
    kind: error?.kind ?? 'false alarm',
    wanted: error?.fix ?? '',
    got: finding?.fixes.at(0)?.text ?? '',
    context,
  };
}

function experiment(name: ExperimentName, { corpus, seed = DEFAULT_SEED, plots }: EvalOptions): Table[] {
  if (corpus === undefined) throw new Error('--experiment needs --corpus.');
  const { runExperiment } = createRequire(__filename)('./experiments.js') as typeof Experiments;
  return runExperiment({ name, corpus, seed, plots });
}

function evaluate(paths: string[], flags: EvalOptions): Table[] {
  const { without, sensitivity, replay } = flags;
  if ([paths.length > 0, replay !== undefined, flags.experiment !== undefined].filter(Boolean).length !== 1) {
    throw new Error('Give one of these: files of labelled rows, --replay or --experiment.');
  }
  if (flags.experiment) return experiment(flags.experiment, flags);
  if ((flags.corpus ?? flags.seed ?? flags.plots) !== undefined)
    throw new Error('--corpus, --seed and --plots need --experiment.');

  const model = loadBundledModel();
  const options = { sensitivity, sources: KNOWLEDGE_SOURCES.filter((source) => !without.includes(source)) };
  if (replay !== undefined)
    return [{ title: 'replay', rows: [replayLog(createEngine(model, options), readTextFile(replay).text, replay)] }];
  const read = paths.flatMap((path) => parseRows(readTextFile(path).text.split('\n'), path));
  const rows = flags.documents ? asDocuments(read) : read;
  if (flags.bands) return [bands(createEngine(model, options), rows)];
  if (flags.ablate) return [ablate(model, rows, options)];
  const missed: Miss[] = [];
  const figures = figuresOf(
    score(createEngine(model, options), rows, (miss) => missed.push(miss)),
    coverage(model, options, rows),
  );
  return flags.misses ? [{ title: 'misses', rows: missed.map(missRow) }, ...figures] : figures;
}

function toSeed(value: string): number {
  if (!/^\d{1,9}$/.test(value)) throw new InvalidArgumentError('It must be a whole number of up to nine digits.');
  return Number(value);
}

export function addEvalCommand(program: Command): void {
  program
    .command('eval')
    .description('measure accuracy on labelled rows, replay a keystroke log, or run an experiment')
    .argument('[files...]', 'JSON Lines of { text, edits: [{ start, end, fix, kind }], languageId? }')
    .addOption(
      new Option('--without <sources...>', 'switch knowledge sources off').choices(KNOWLEDGE_SOURCES).default([]),
    )
    .option('--sensitivity <number>', 'from 0 to 1', toSensitivity, DEFAULT_OPTIONS.sensitivity)
    .addOption(
      new Option('--ablate', 'report what each knowledge source adds, at an equal rate of false alarms').conflicts(
        'misses',
      ),
    )
    .addOption(
      new Option('--bands', 'report how many squiggles are true, by their confidence').conflicts(['ablate', 'misses']),
    )
    .option('--documents', 'join the rows of each source into documents')
    .option('--misses', 'list every miss and false alarm')
    .addOption(
      new Option('--replay <log>', "make a keystroke log's edits again").conflicts([
        'ablate',
        'misses',
        'bands',
        'documents',
      ]),
    )
    .addOption(
      new Option('--experiment <name>', "run one of the papers' experiments")
        .choices(EXPERIMENT_NAMES)
        .conflicts(['without', 'sensitivity', 'ablate', 'misses', 'bands', 'documents']),
    )
    .option('--corpus <folder>', "the experiment's text and errors")
    .option('--seed <number>', `of the experiment's samples and generated errors (default: ${DEFAULT_SEED})`, toSeed)
    .option('--plots <folder>', "write the experiment's plots there, as SVG")
    .addOption(new Option('--format <format>', 'how to print the figures').choices(['text', 'json']).default('text'))
    .action(
      (paths: string[], options: EvalOptions) =>
        void process.stdout.write(printTables(evaluate(paths, options), options.format)),
    );
}
