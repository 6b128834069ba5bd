import { closeSync, fstatSync, openSync, read, readSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { DamagedModelError, Kernel, decodeSections } from '../engine/kernel';
import { MODEL_FILES, type Model, readModel } from '../engine/check';

/** The message is for the user: it names the file, the cause and the repair. */
class ModelLoadError extends Error {}

const REPAIR = 'Reinstall Stet to repair it; in a checkout, run "git restore server/model".';

function causeOf(error: unknown): string {
  if (error instanceof DamagedModelError) return `is damaged: ${error.message}`;
  const { code, message } = error as NodeJS.ErrnoException;
  return code === 'ENOENT' ? 'is missing' : `cannot be read: ${message}`;
}

/** The model's files that could be read, by path. They lie in the kernel's memory, where they are used. */
export interface ModelFiles {
  readonly kernel: Kernel;
  readonly bytes: ReadonlyMap<string, Uint8Array>;
}

function readWhole(kernel: Kernel, path: string): Uint8Array {
  const file = openSync(path, 'r');
  try {
    const room = kernel.allocate(fstatSync(file).size);
    return room.subarray(0, readSync(file, room));
  } finally {
    closeSync(file);
  }
}

/** Reads the whole file in one call, which goes on while this thread is busy. */
async function readWholeAhead(kernel: Kernel, path: string): Promise<Uint8Array> {
  const file = openSync(path, 'r');
  try {
    const room = kernel.allocate(fstatSync(file).size);
    return room.subarray(0, (await promisify(read)(file, room, 0, room.length, 0)).bytesRead);
  } finally {
    closeSync(file);
  }
}

/** Reads the model's files in the background. One that cannot be read is left for `loadModel` to report. */
export async function readModelAhead(folder: string): Promise<ModelFiles> {
  const files = { kernel: new Kernel(), bytes: new Map<string, Uint8Array>() };
  const paths = MODEL_FILES.map((name) => join(folder, `${name}.bin`));
  await Promise.allSettled(paths.map(async (path) => files.bytes.set(path, await readWholeAhead(files.kernel, path))));
  return files;
}

export function loadModel(folder: string, readAhead?: ModelFiles): Model {
  const kernel = readAhead?.kernel ?? new Kernel();
  let path = folder;
  try {
    return readModel((name) => {
      path = join(folder, `${name}.bin`);
      return decodeSections(readAhead?.bytes.get(path) ?? readWhole(kernel, path), kernel);
    }, kernel);
  } catch (error) {
    throw new ModelLoadError(`Stet's model file ${path} ${causeOf(error)}. ${REPAIR}`, { cause: error });
  }
}
