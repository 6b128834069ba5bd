import { closeSync, fstatSync, openSync, read, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { MODEL_FILES, type Model, readModel } from '../engine/model/model';
import { DamagedModelError, decodeSections } from '../engine/model/sections';

/** The message is for the user: it names the file, the cause and the repair. */
class ModelLoadError extends Error {}

const REPAIR = 'Reinstall Stet to repair it; in a checkout, run "git restore server/model".';

function causeOf(error: unknown): string {
  if (error instanceof DamagedModelError) return `is damaged: ${error.message}`;
  const { code, message } = error as NodeJS.ErrnoException;
  return code === 'ENOENT' ? 'is missing' : `cannot be read: ${message}`;
}

/** One read for the whole file, which goes on while this thread is busy. */
async function readWhole(path: string): Promise<Uint8Array> {
  const file = openSync(path, 'r');
  try {
    const { size } = fstatSync(file);
    const { buffer, bytesRead } = await promisify(read)(file, Buffer.allocUnsafeSlow(size), 0, size, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    closeSync(file);
  }
}

/** Reads the model's files in the background, by path. One that cannot be read is left for `loadModel` to report. */
export async function readModelAhead(folder: string): Promise<Map<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  const paths = MODEL_FILES.map((name) => join(folder, `${name}.bin`));
  await Promise.allSettled(paths.map(async (path) => files.set(path, await readWhole(path))));
  return files;
}

export function loadModel(folder: string, readAhead?: ReadonlyMap<string, Uint8Array>): Model {
  let path = folder;
  try {
    return readModel((name) => {
      path = join(folder, `${name}.bin`);
      return decodeSections(readAhead?.get(path) ?? readFileSync(path));
    });
  } catch (error) {
    throw new ModelLoadError(`Stet's model file ${path} ${causeOf(error)}. ${REPAIR}`, { cause: error });
  }
}
