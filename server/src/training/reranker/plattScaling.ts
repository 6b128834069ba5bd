import {
  CALIBRATED_REGISTERS,
  CELL_COUNT,
  type CalibrationSections,
  type LogOdds,
  NO_CELL,
  logSumExp,
} from '../../engine/scoring';
import { type Label, lossOf } from './examples';

export type Scaling = Pick<CalibrationSections, 'slopes' | 'biases'>;

/** A set as the two passes scored it. */
export interface Scored extends Label {
  readonly cells: readonly number[];
  readonly logOdds: LogOdds;
  /** What its document's record adds. */
  shift: number;
}

/**
 * The precisions of the Gaussian priors: of a kind's slope about 1, of its bias about 0, and of a register's bias about
 * its kind's.
 */
const PRIOR = { slope: 100, bias: 3, register: 15 };
const ROUNDS = 25;

export const UNSCALED: Scaling = { slopes: new Float32Array(CELL_COUNT).fill(1), biases: new Float32Array(CELL_COUNT) };

export const scaled = ({ slopes, biases }: Scaling, { cells, logOdds }: Scored, shift: number): number[] =>
  logOdds.map((odds, i) => shift + (cells[i] === NO_CELL ? odds : slopes[cells[i]] * odds + biases[cells[i]]));

/** Parameters under one prior, fitted by Newton's method with a diagonal Hessian. */
class Parameters {
  readonly values = new Float64Array(CELL_COUNT);
  private readonly gradients = new Float64Array(CELL_COUNT);
  private readonly curvatures = new Float64Array(CELL_COUNT);

  constructor(private readonly precision: number) {}

  add(index: number, gradient: number, curvature: number): void {
    this.gradients[index] += gradient;
    this.curvatures[index] += curvature;
  }

  /** It takes part of a step, since the three sets of parameters pull on each other. */
  step(): void {
    const { values, gradients, curvatures, precision } = this;
    values.forEach((value, i) => (values[i] += (gradients[i] - precision * value) / (curvatures[i] + precision) / 2.5));
    gradients.fill(0);
    curvatures.fill(0);
  }
}

/** Fits a slope for each kind of error, and a bias for each kind in each register. */
export function fitScaling(examples: readonly Scored[]): Scaling {
  const [slope, bias, register] = [PRIOR.slope, PRIOR.bias, PRIOR.register].map((prior) => new Parameters(prior));
  const kindOf = (cell: number): number => Math.floor(cell / CALIBRATED_REGISTERS);
  let scaling = UNSCALED;
  for (let round = 0; round < ROUNDS; round++) {
    for (const example of examples) {
      const odds = scaled(scaling, example, example.shift);
      const total = logSumExp([0, ...odds]);
      for (const [i, pull] of lossOf(example.answer, odds).gradients.entries()) {
        const [cell, raw, chance] = [example.cells[i], example.logOdds[i], Math.exp(odds[i] - total)];
        if (cell === NO_CELL) continue;
        const [gradient, curvature] = [example.weight * pull, example.weight * chance * (1 - chance)];
        bias.add(kindOf(cell), gradient, curvature);
        register.add(cell, gradient, curvature);
        slope.add(kindOf(cell), gradient * raw, curvature * raw ** 2);
      }
    }
    for (const parameters of [slope, bias, register]) parameters.step();
    scaling = {
      slopes: UNSCALED.slopes.map((_, cell) => 1 + slope.values[kindOf(cell)]),
      biases: UNSCALED.biases.map((_, cell) => bias.values[kindOf(cell)] + register.values[cell]),
    };
  }
  return scaling;
}
