import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const WINDOWS = process.platform === 'win32';

/** The path of the first of these programs that is on the PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const files = WINDOWS ? names.flatMap((name) => [`${name}.exe`, `${name}.cmd`]) : names;
  return files.flatMap((file) => folders.map((folder) => join(folder, file))).find((path) => existsSync(path));
}

/** Runs a program to its end. Its output is shown only if it fails. */
export function run(program: string, args: string[], options: SpawnSyncOptions = {}): void {
  const settings = { encoding: 'utf8', maxBuffer: Infinity, ...options } as const;
  // Windows runs a .cmd file only through its shell.
  const result = program.endsWith('.cmd')
    ? spawnSync([program, ...args].map((word) => `"${word}"`).join(' '), { ...settings, shell: true })
    : spawnSync(program, args, settings);
  if (result.status === 0) return;
  throw new Error(
    `${program} ${args.join(' ')} failed:\n${result.error?.message ?? `${result.stdout}${result.stderr}`}`,
  );
}

/** Finds a program. Where that needs no password (root on Debian, as in a container), installs it if it is missing. */
export function requireProgram(names: string[], debianPackage: string): string {
  if (!findProgram(...names) && process.getuid?.() === 0 && findProgram('apt-get')) {
    console.log(`Installing ${debianPackage} with apt-get…`);
    run('apt-get', ['update']);
    run('apt-get', ['install', '--yes', debianPackage], { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  }
  const path = findProgram(...names);
  if (!path)
    throw new Error(
      `${names[0]} is not on the PATH. Install it (on Debian: sudo apt-get install ${debianPackage}) and try again.`,
    );
  return path;
}
