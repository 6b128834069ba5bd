import { join } from 'node:path';
import { loadModel } from './modelFiles';

export type Model = ReturnType<typeof loadModel>;

/** Loads the model that ships with Stet. The path is taken from dist/, where this code runs once it is bundled. */
export function loadBundledModel(): Model {
  return loadModel(join(__dirname, '..', 'server', 'model'));
}
