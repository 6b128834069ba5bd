import type { Model } from '../../engine';
import type { Corpus } from '../../training/corpus/corpus';
import type { Random } from '../../training/random';
import type { ArtifactStore } from '../../training/stageContext';
import type { Table } from '../tables';

/** What an experiment works with. */
export interface ExperimentContext {
  readonly model: Model;
  /** The model's files. */
  readonly modelFiles: ArtifactStore;
  readonly corpus: Corpus;
  readonly random: Random;
  /** The text of a file in `server/rules`. */
  rules(name: string): string;
}

/** Draws columns of percentages against the table's first column. */
export interface Plot {
  readonly name: string;
  readonly columns: readonly string[];
}

export interface Result extends Table {
  readonly plot?: Plot;
}

export type Experiment = (context: ExperimentContext) => Result[];
