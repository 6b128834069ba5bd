import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

/** The licences of the packages that these source files come from. Fails if a package has none. */
export function licencesOf(bundledFiles: readonly string[]): string {
  const folders = new Set(bundledFiles.flatMap((path) => PACKAGE_FOLDER.exec(path) ?? []));
  const sections = new Set([...folders].map((folder) => licenceOf(join(ROOT, folder))));
  return (
    ['Stet bundles these libraries, each under its own licence.', ...[...sections].sort()].join(
      `\n\n${'-'.repeat(80)}\n`,
    ) + '\n'
  );
}

function licenceOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');
  const { name, version } = JSON.parse(read('package.json')) as { name: string; version: string };
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  // A few small packages state their licence only at the end of the README.
  const text = file ? read(file) : /^#*\s*Licen[cs]e\b[^]*/m.exec(read('README.md'))?.[0];
  if (!text) throw new Error(`${name} is bundled, but its licence was not found in ${folder}.`);
  return `${name} ${version}\n\n${text.trim()}`;
}
