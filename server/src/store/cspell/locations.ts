import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { foldersUpFrom } from '../folders';

const CODE_EXTENSIONS = ['.mjs', '.cjs', '.js', '.mts', '.ts', '.cts'];
const DATA_EXTENSIONS = ['.json', '.jsonc', '.yaml', '.yml'];
const named = (stems: string[], extensions: string[]): string[] =>
  stems.flatMap((stem) => extensions.map((extension) => stem + extension));
const ORIGINAL_NAMES = [
  ...named(['.cspell', 'cspell', '.cSpell', 'cSpell'], ['.json']),
  '.cspell.jsonc',
  'cspell.jsonc',
];
const CONFIG_STEMS = ['.cspell.config', 'cspell.config'];

/** In cSpell's order, but with code last: the first that a folder has is its configuration. */
export const CONFIGURATION_NAMES: readonly string[] = [
  'package.json',
  ...ORIGINAL_NAMES,
  ...named(['.vscode/cspell', '.vscode/cSpell', '.vscode/.cspell'], ['.json']),
  ...named(CONFIG_STEMS, DATA_EXTENSIONS),
  ...named(CONFIG_STEMS, ['.toml']),
  ...named(['.cspell', 'cspell'], ['.yaml', '.yml']),
  ...[...ORIGINAL_NAMES, ...named(CONFIG_STEMS, [...DATA_EXTENSIONS, '.toml']), 'cspell.yaml', 'cspell.yml'].map(
    (name) => `.config/${name}`,
  ),
  ...named(CONFIG_STEMS, CODE_EXTENSIONS),
];

/** A configuration in one of these belongs to the folder above. */
export const SETTINGS_FOLDERS: readonly string[] = ['.vscode', '.config'];

/** The word lists of Harper and Spell Right. */
export const WORD_LIST_NAMES: readonly string[] = [
  '.harper-dictionary.txt',
  'spellright.dict',
  '.vscode/spellright.dict',
];

export function isCode(path: string): boolean {
  return CODE_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(extension));
}

/** What a relative path is taken from, and what `${workspaceFolder}` and its like stand for. */
export interface Base {
  readonly folder: string;
  readonly root: string;
}

export const ROOT_VARIABLE = /^\$\{(?:cwd|root|workspaceRoot|workspaceFolder(?::[^}]*)?)\}/;

/** Undefined for an address or a network share, which Stet never opens. */
export function resolvePath(written: string, { folder, root }: Base): string | undefined {
  if (/^(?:[a-z][\w+.-]+:\/\/|[\\/]{2})/i.test(written)) return undefined;
  if (ROOT_VARIABLE.test(written)) return join(root, written.replace(ROOT_VARIABLE, ''));
  return /^~[\\/]/.test(written) ? join(homedir(), written.slice(1)) : resolve(folder, written);
}

/** Whether a path that is not there could be meant as a package's. */
export function mayNamePackage(written: string): boolean {
  const isPath = isAbsolute(written) || /^[.~$]/.test(written) || /^[^/]*\.(?:jsonc?|ya?ml|toml|txt)$/.test(written);
  return !isPath || written.includes('node_modules/');
}

/** A file of an installed package. cSpell's packages keep their configuration in cspell-ext.json. */
export function findInPackages(written: string, from: string): string | undefined {
  const names = /\.(?:jsonc?|ya?ml|toml|txt|gz|[cm]?js)$/.test(written)
    ? [written]
    : [`${written}/cspell-ext.json`, `${written}/cspell.json`];
  return foldersUpFrom(from)
    .flatMap((folder) => names.map((name) => join(folder, 'node_modules', name)))
    .find((path) => existsSync(path));
}
