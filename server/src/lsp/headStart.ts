import { readBundledModelAhead } from '../store/bundledModel';

/** This module is evaluated first, so the model is read while the rest of the server loads. */
export const modelFiles = readBundledModelAhead();
