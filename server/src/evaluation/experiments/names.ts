/** The names have a file of their own, so that the command line can list the experiments without loading them. */
export const EXPERIMENT_NAMES = [
  'purview',
  'timing',
  'candidates',
  'recovery',
  'graph',
  'channel',
  'lattice',
  'decoders',
  'costs',
] as const;
export type ExperimentName = (typeof EXPERIMENT_NAMES)[number];
