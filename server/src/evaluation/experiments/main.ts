// The entry of dist/experiments.js. The experiments need training code, which the rest of the command line is spared.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadModel } from '../../store/modelFiles';
import { Corpus } from '../../training/corpus/corpus';
import { Random } from '../../training/random';
import { ArtifactStore } from '../../training/stageContext';
import type { Table } from '../tables';
import { candidates } from './candidates';
import { channel } from './channel';
import { costs } from './costs';
import { decoders } from './decoders';
import type { Experiment } from './experiment';
import { graph } from './graph';
import { lattice } from './lattice';
import type { ExperimentName } from './names';
import { drawPlot } from './plot';
import { purview } from './purview';
import { recovery } from './recovery';
import { timing } from './timing';

const EXPERIMENTS: Record<ExperimentName, Experiment> = {
  purview,
  timing,
  candidates,
  recovery,
  graph,
  channel,
  lattice,
  decoders,
  costs,
};

export interface ExperimentRequest {
  readonly name: ExperimentName;
  readonly corpus: string;
  readonly seed: number;
  /** The folder that plots go to, if they are wanted. */
  readonly plots?: string;
}

export function runExperiment({ name, corpus, seed, plots }: ExperimentRequest): Table[] {
  const server = join(__dirname, '..', 'server');
  const results = EXPERIMENTS[name]({
    model: loadModel(join(server, 'model')),
    modelFiles: new ArtifactStore(join(server, 'model')),
    corpus: new Corpus(corpus),
    random: new Random(seed),
    rules: (file) => readFileSync(join(server, 'rules', file), 'utf8'),
  });
  for (const { plot, ...table } of results) {
    if (!plot || plots === undefined) continue;
    mkdirSync(plots, { recursive: true });
    writeFileSync(join(plots, `${plot.name}.svg`), drawPlot(table, plot.columns));
  }
  return results;
}
