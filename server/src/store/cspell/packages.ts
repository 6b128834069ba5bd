import { realpathSync, statSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { exports as exportsOf, type Package } from 'resolve.exports';
import { foldersUpFrom } from '../folders';
import { readTextFile } from '../textFile';
import { isCode } from './locations';

/** A package's name, which may have a scope, and the path inside it. */
const SPECIFIER = /^(?:(?:\.\/)?node_modules\/)?((?:@[^/]+\/)?[^/]+)\/?(.*)$/s;
/** cSpell's own packages keep their configuration under these names. */
const USUAL_NAMES = ['cspell-ext.json', 'cspell.json'];

/** Whether a path that is not there could be meant as a package's. */
export function mayNamePackage(written: string): boolean {
  const isPath = isAbsolute(written) || /^[.~$]|^file:|^[^/]*\.(?:jsonc?|ya?ml|toml|txt)$/.test(written);
  return !isPath || written.includes('node_modules/');
}

/** The file at a path, which may lack its `.json` as it may in Node. */
export function fileAt(path: string): string | undefined {
  return [path, `${path}.json`].find((each) => {
    try {
      return !statSync(each).isDirectory();
    } catch {
      return false;
    }
  });
}

/** A file of an installed package, by its `exports`, its `main` or its path. Data is preferred to code. */
export function findInPackages(written: string, from: string): string | undefined {
  const [, name, inside] = SPECIFIER.exec(written) ?? [];
  if (name === undefined) return undefined;
  const files = foldersUpFrom(from).flatMap((above) => {
    const folder = join(above, 'node_modules', name);
    return entryPoints(folder, inside).flatMap((entry) => fileAt(join(folder, entry)) ?? []);
  });
  const file = files.find((each) => !isCode(each)) ?? files.at(0);
  // A linked package finds its own dependencies from where it really is.
  return file && realpathSync(file);
}

function entryPoints(folder: string, inside: string): string[] {
  const manifest = orNothing(() => JSON.parse(readTextFile(join(folder, 'package.json')).text) as Package);
  const exported = [true, false].flatMap(
    (require) => orNothing(() => manifest && exportsOf(manifest, inside ? `./${inside}` : '.', { require })) || [],
  );
  const main = inside === '' && typeof manifest?.main === 'string' ? [manifest.main] : [];
  return [...exported, ...main, inside || 'index', ...USUAL_NAMES.map((usual) => join(inside, usual))];
}

/** A package without a sound manifest, or that does not export a path, may still have the file. */
function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
