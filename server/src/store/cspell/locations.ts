import { homedir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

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

/** The names are in cSpell's order, but with code last. The first that a folder has is its configuration. */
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

const VARIABLE = /\$\{(userHome|pathSeparator|env:[^}]+)\}/g;

/** Fills in `~` and cSpell's variables, but for the root's. As in cSpell, one that is not set stays as it is. */
export function withVariables(written: string): string {
  const valueOf = (name: string): string | undefined =>
    name === 'userHome' ? homedir() : name === 'pathSeparator' ? sep : process.env[name.slice('env:'.length)];
  return written.replace(/^~(?=[\\/])/, homedir).replace(VARIABLE, (whole, name: string) => valueOf(name) ?? whole);
}

/** Gives undefined for an address or a network share, which Stet never opens. */
export function resolvePath(written: string, { folder, root }: Base): string | undefined {
  const path = withVariables(written);
  if (/^file:\/\/\/(?![\\/])/i.test(path)) return fileURLToPath(path);
  if (/^(?:[a-z][\w+.-]+:\/\/|[\\/]{2})/i.test(path)) return undefined;
  return ROOT_VARIABLE.test(path) ? join(root, path.replace(ROOT_VARIABLE, '')) : resolve(folder, path);
}
