import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../../scripts/project';

export const TYPO = 'Hello.\n\n🎉 We recieved the parcel.\n';

/** Runs the built command in a folder, which holds the user's own files too. */
export function stet(
  cwd: string,
  commandLine: string | string[],
  { installation = ROOT, input = '' as string | Buffer, env = {} } = {},
) {
  const args = [
    join(installation, 'dist', 'cli.js'),
    ...(Array.isArray(commandLine) ? commandLine : commandLine.split(' ').filter(Boolean)),
  ];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { ...process.env, XDG_CONFIG_HOME: cwd, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
  });
  return { status, stdout, stderr };
}

/** Each finding of `stet check` as `file text`. */
export function flagged(cwd: string, args: string): string[] {
  return JSON.parse(stet(cwd, `check --format json ${args}`).stdout).map(({ file, text }) => `${file} ${text}`);
}
