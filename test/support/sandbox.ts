import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from '../../scripts/project';

const root = mkdtempSync(join(tmpdir(), 'stet-test-'));
process.on('exit', () => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));

/** A new folder with these files, removed when the tests end. */
export function sandbox(files: Record<string, string | Uint8Array> = {}) {
  const folder = mkdtempSync(join(root, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Where the dictionary is when `XDG_CONFIG_HOME` is a sandbox. */
export const DICTIONARY = join('stet', 'dictionary.txt');
export const WORKSPACE_DICTIONARY = join('.stet', 'dictionary.txt');

/** A copy of the built product that has no model until `restoreModel` is called. */
export function installationWithoutModel() {
  const folder = sandbox();
  const model = join(folder, 'server', 'model');
  cpSync(join(ROOT, 'dist'), join(folder, 'dist'), { recursive: true });
  return { folder, model, restoreModel: () => cpSync(join(ROOT, 'server', 'model'), model, { recursive: true }) };
}
