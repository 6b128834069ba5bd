import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** A VS Code of our own, apart from the user's settings and extensions. */
export interface Profile {
  /** The folder that the editor opens. */
  readonly workspace: string;
  /** The arguments that select this profile, in the desktop build and the server build alike. */
  readonly args: readonly string[];
}

const QUIET = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'security.workspace.trust.enabled': false,
};

export function createProfile(root: string, settings: Record<string, unknown> = {}): Profile {
  const workspace = join(root, 'workspace');
  const data = join(root, 'data');
  for (const folder of [workspace, join(data, 'User')]) mkdirSync(folder, { recursive: true });
  writeFileSync(join(data, 'User', 'settings.json'), JSON.stringify({ ...QUIET, ...settings }, undefined, 2));
  return { workspace, args: ['--user-data-dir', data, '--extensions-dir', join(root, 'extensions')] };
}
