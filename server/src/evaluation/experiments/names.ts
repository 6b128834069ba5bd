/** Apart from the experiments themselves, so that the command line can list them without loading them. */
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
