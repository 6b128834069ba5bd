import { readTables } from '../../engine/check';
import { DEFAULT_OPTIONS } from '../../engine/options';
import {
  CALIBRATED_KINDS,
  CALIBRATED_REGISTERS,
  CELL_COUNT,
  type CalibrationSections,
  type LogOdds,
  NO_CELL,
  Reranker,
  type RerankerSections,
  SecondPass,
  type SecondPassSections,
  cellOf,
  logSumExp,
} from '../../engine/scoring';
import { calibrationRows } from '../corpus/errorData';
import { Random } from '../random';
import type { Stage } from '../stageContext';
import { ExampleCollector } from './exampleCollector';
import { type Label, lossOf } from './examples';
import { UNMARKED, isForCalibration } from './passages';

/** The errors in fresh typing, for each word. Real errors are weighted to this rate in docs and in comments alike. */
const ERROR_RATE = 0.01;
/** How strongly a slope is pulled towards 1, and a bias towards 0: the precision of their Gaussian priors. */
const PRIOR = { slope: 300, bias: 20 };
const ROUNDS = 30;
/** The edges of the bands of confidence that the report gives. */
const BANDS = [0.1, 0.3, 0.5, 0.7, 0.9, 1];

interface Scored extends Label {
  readonly cells: number[];
  readonly logOdds: LogOdds;
}

const scaled = ({ slopes, biases }: CalibrationSections, { cells, logOdds }: Scored): number[] =>
  logOdds.map((odds, i) => (cells[i] === NO_CELL ? odds : slopes[cells[i]] * odds + biases[cells[i]]));

/** Newton's method with a diagonal Hessian, in half steps since a cell's slope and bias pull on each other. */
function fit(examples: readonly Scored[]): CalibrationSections {
  const sections = { slopes: new Float32Array(CELL_COUNT).fill(1), biases: new Float32Array(CELL_COUNT) };
  const { slopes, biases } = sections;
  for (let round = 0; round < ROUNDS; round++) {
    const slope = {
      gradients: slopes.map((value) => PRIOR.slope * (1 - value)),
      curvatures: slopes.map(() => PRIOR.slope),
    };
    const bias = { gradients: biases.map((value) => -PRIOR.bias * value), curvatures: biases.map(() => PRIOR.bias) };
    for (const example of examples) {
      const odds = scaled(sections, example);
      const total = logSumExp([0, ...odds]);
      for (const [i, gradient] of lossOf(example, odds).gradients.entries()) {
        const [cell, raw, chance] = [example.cells[i], example.logOdds[i], Math.exp(odds[i] - total)];
        if (cell === NO_CELL) continue;
        bias.gradients[cell] += example.weight * gradient;
        bias.curvatures[cell] += example.weight * chance * (1 - chance);
        slope.gradients[cell] += example.weight * gradient * raw;
        slope.curvatures[cell] += example.weight * chance * (1 - chance) * raw ** 2;
      }
    }
    for (let cell = 0; cell < CELL_COUNT; cell++) {
      slopes[cell] += slope.gradients[cell] / slope.curvatures[cell] / 2;
      biases[cell] += bias.gradients[cell] / bias.curvatures[cell] / 2;
    }
  }
  return sections;
}

/** For each band of confidence in the first fix, the share of those fixes that are marked as right. */
function reliability(sections: CalibrationSections, examples: readonly Scored[]): string {
  const [all, right] = [BANDS.map(() => 0), BANDS.map(() => 0)];
  for (const example of examples) {
    const odds = scaled(sections, example);
    const first = odds.indexOf(Math.max(...odds));
    const band = BANDS.findIndex((edge) => Math.exp(odds[first] - logSumExp([0, ...odds])) <= edge);
    all[band] += example.weight;
    if (first === example.answer) right[band] += example.weight;
  }
  return BANDS.slice(1)
    .map((edge, i) => `${BANDS[i]} to ${edge}: ${(right[i + 1] / (all[i + 1] || 1)).toFixed(2)}`)
    .join(', ');
}

/** Fits the reranker's log odds to real errors and real right text that nothing else has learnt from. */
export const trainCalibration: Stage = ({ corpus, model, report }) => {
  const tables = readTables((name) => model.read(name));
  const secondPass = new SecondPass(tables.kernel, model.read<SecondPassSections>('secondPass'));
  const examples: Scored[] = [];
  const collector = new ExampleCollector(tables, new Random(1), (set, label) => {
    const logOdds = secondPass.score(reranker.score(set, DEFAULT_OPTIONS));
    if (set.kind !== 'keys') examples.push({ ...label, logOdds, cells: logOdds.map((_, i) => cellOf(set, i)) });
  });
  const reranker: Reranker = new Reranker(tables.kernel, model.read<RerankerSections>('reranker'), collector.tables);

  const rows = calibrationRows(corpus).filter(({ sweep }) => !sweep);
  for (const { project, heldOut } of corpus.prose()) {
    if (!project) continue;
    const paragraphs = heldOut.filter((_, index) => isForCalibration(index));
    for (const text of paragraphs)
      collector.addRight({ text, isComment: project === 'comments', isFromProject: true }, UNMARKED.project);
    const words = paragraphs.reduce((count, text) => count + text.split(' ').length, 0);
    const own = rows.filter(({ register }) => register === project);
    for (const row of own) collector.addRow(row, (words * ERROR_RATE) / own.length);
  }

  const sections = fit(examples);
  for (const [index, kind] of CALIBRATED_KINDS.entries()) {
    const cells = Array.from({ length: CALIBRATED_REGISTERS }, (_, i) => index * CALIBRATED_REGISTERS + i);
    const lines = cells.map((cell) => `${sections.slopes[cell].toFixed(2)} and ${sections.biases[cell].toFixed(2)}`);
    report(`${kind}, slope and bias by register: ${lines.join(', ')}`);
  }
  report(`right, by confidence: ${reliability(sections, examples)}`);
  model.write<CalibrationSections>('calibration', sections);
};
