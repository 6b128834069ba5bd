import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Model, readModel } from '../engine/model/model';
import { DamagedModelError, decodeSections } from '../engine/model/sections';

/** The message is for the user: it names the file, the cause and the repair. */
export class ModelLoadError extends Error {}

const REPAIR = 'Reinstall Stet to repair it; in a checkout, run "git restore server/model".';

function causeOf(error: unknown): string {
  if (error instanceof DamagedModelError) return `is damaged: ${error.message}`;
  const { code, message } = error as NodeJS.ErrnoException;
  return code === 'ENOENT' ? 'is missing' : `cannot be read: ${message}`;
}

export function loadModel(folder: string): Model {
  let path = folder;
  try {
    return readModel((name) => decodeSections(readFileSync((path = join(folder, `${name}.bin`)))));
  } catch (error) {
    throw new ModelLoadError(`Stet's model file ${path} ${causeOf(error)}. ${REPAIR}`, { cause: error });
  }
}
