/**
 * Two ESLint rules over the project's own imports: they keep to one order of layers, and form no circle.
 * The rules of eslint-plugin-import pass over imports of types, which tie files together as much as any other.
 */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import type { Rule } from 'eslint';
import ts from 'typescript';
import { ROOT } from './project';

interface Import {
  /** The imported file's path from the project's root, with forward slashes. */
  readonly target: string;
  /** The offset of its name in the importing file. */
  readonly offset: number;
}

const fromRoot = (path: string): string => relative(ROOT, path).split(sep).join(posix.sep);

/** Finds every relative import: of values or types, re-exported, dynamic or by `require`. */
function importsIn(file: string, text: string): Import[] {
  return ts.preProcessFile(text, true, true).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith('.')) return [];
    const stem = join(ROOT, dirname(file), fileName.replace(/\.[jt]s$/, ''));
    const path = [`${stem}.ts`, join(stem, 'index.ts')].find(existsSync);
    return path ? [{ target: fromRoot(path), offset: pos }] : [];
  });
}

/** An editor keeps the rules loaded while files change, so each entry says which version of the file it is for. */
const saved = new Map<string, { version: number; imports: Import[] }>();

function savedImports(file: string): Import[] {
  const path = join(ROOT, file);
  const version = statSync(path).mtimeMs;
  let entry = saved.get(file);
  if (entry?.version !== version)
    saved.set(file, (entry = { version, imports: importsIn(file, readFileSync(path, 'utf8')) }));
  return entry.imports;
}

/** The files on a chain of imports from `from` to `to`. No such chain runs through a file in `visited`. */
function chain(from: string, to: string, visited: Set<string>): string[] | undefined {
  if (from === to) return [to];
  if (visited.has(from)) return undefined;
  visited.add(from);
  for (const { target } of savedImports(from)) {
    const rest = chain(target, to, visited);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** Makes a rule of a function that, given a file, says what is wrong with its importing another. */
function importRule(faultsIn: (file: string) => (target: string) => string | undefined): Rule.RuleModule {
  return {
    meta: { type: 'problem' },
    create: (context) => ({
      Program(): void {
        const file = fromRoot(context.filename);
        const faultOf = faultsIn(file);
        for (const { target, offset } of importsIn(file, context.sourceCode.text)) {
          const message = faultOf(target);
          if (message) context.report({ message, loc: context.sourceCode.getLocFromIndex(offset) });
        }
      },
    }),
  };
}

/** `layers` are folders or files, lowest first. A file may import from its own layer and from those before it. */
export function importRules(layers: readonly string[]): Record<string, Rule.RuleModule> {
  const rank = (file: string): number => layers.findIndex((layer) => file === layer || file.startsWith(`${layer}/`));
  return {
    layers: importRule((file) => (target) => {
      const outside = [file, target].find((path) => rank(path) < 0);
      if (outside) return `${outside} is in no layer. Give its folder a place in eslint.config.mjs.`;
      return rank(target) > rank(file)
        ? `Imports point one way: ${layers[rank(file)]} must not import ${layers[rank(target)]}.`
        : undefined;
    }),
    'no-circle': importRule((file) => {
      const visited = new Set<string>();
      return (target) => {
        const circle = chain(target, file, visited);
        return circle && `These imports form a circle: ${[file, ...circle].join(' → ')}.`;
      };
    }),
  };
}
