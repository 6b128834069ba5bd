import { type Command, Option } from 'commander';
import { DEFAULT_OPTIONS, KNOWLEDGE_SOURCES, type KnowledgeSource, createEngine } from '../engine';
import { ablate } from '../evaluation/ablation';
import { figuresOf } from '../evaluation/figures';
import { parseRows } from '../evaluation/rows';
import { type Miss, score } from '../evaluation/score';
import { type Table, printTables } from '../evaluation/tables';
import { loadBundledModel } from '../store/bundledModel';
import { readTextFile } from '../store/textFile';

interface EvalOptions {
  without: KnowledgeSource[];
  sensitivity: string;
  ablate?: boolean;
  misses?: boolean;
  format: 'text' | 'json';
}

const AROUND_MISS = 40;

function missRow({ text, error, finding }: Miss): Table['rows'][number] {
  const { start, end } = error ?? finding ?? { start: 0, end: 0 };
  const context = `${text.slice(Math.max(0, start - AROUND_MISS), start)}«${text.slice(start, end)}»${text.slice(end, end + AROUND_MISS)}`;
  return { kind: error?.kind ?? 'false alarm', wanted: error?.fix ?? '', got: finding?.fixes.at(0)?.text ?? '', context };
}

function evaluate(paths: string[], { without, sensitivity, ablate: ablates, misses }: EvalOptions): Table[] {
  if (!(Number(sensitivity) >= 0 && Number(sensitivity) <= 1)) throw new Error(`--sensitivity must be a number from 0 to 1, not ${sensitivity}`);
  const model = loadBundledModel();
  const options = { sensitivity: Number(sensitivity), sources: KNOWLEDGE_SOURCES.filter((source) => !without.includes(source)) };
  const rows = paths.flatMap((path) => parseRows(readTextFile(path).text.split('\n'), path));
  if (ablates) return [ablate(model, rows, options)];
  const missed: Miss[] = [];
  const figures = figuresOf(score(createEngine(model, options), rows, (miss) => missed.push(miss)));
  return misses ? [{ title: 'misses', rows: missed.map(missRow) }, ...figures] : figures;
}

export function addEvalCommand(program: Command): void {
  program.command('eval')
    .description('measure recall, precision and false alarms on labelled rows')
    .argument('<files...>', 'JSON Lines of { text, edits: [{ start, end, fix, kind }], languageId? }')
    .addOption(new Option('--without <sources...>', 'switch knowledge sources off').choices(KNOWLEDGE_SOURCES).default([]))
    .option('--sensitivity <number>', 'from 0 to 1', String(DEFAULT_OPTIONS.sensitivity))
    .option('--ablate', 'report what each knowledge source adds, at an equal rate of false alarms')
    .option('--misses', 'list every miss and false alarm')
    .addOption(new Option('--format <format>', 'how to print the figures').choices(['text', 'json']).default('text'))
    .action((paths: string[], options: EvalOptions) => void process.stdout.write(printTables(evaluate(paths, options), options.format)));
}
