import { join } from 'node:path';
import { loadModel, type ModelFiles, readModelAhead } from './modelFiles';

export type Model = ReturnType<typeof loadModel>;

/** The path is relative to dist/, where this code runs once it is bundled. */
const FOLDER = join(__dirname, '..', 'server', 'model');

/** Loads the model that ships with Stet. */
export const loadBundledModel = (readAhead?: ModelFiles): Model => loadModel(FOLDER, readAhead);

export const readBundledModelAhead = (): Promise<ModelFiles> => readModelAhead(FOLDER);
