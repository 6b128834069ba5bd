import { extname } from 'node:path';
import type { ParseError } from 'jsonc-parser';
import { FileError, readTextFile } from '../textFile';
import { jsonc, toml, yaml } from './libraries';
import { placeOf, Setting, type KeyPath } from './setting';

const PARSERS: Record<string, (path: string, text: string) => Setting> = {
  '.yaml': parseYaml,
  '.yml': parseYaml,
  '.toml': parseToml,
};

/** Reads YAML, TOML, or JSON with comments. A fault gives the file and the line. */
export function readSettingsFile(path: string): Setting {
  const text = readTextFile(path).text.replace(/\r\n?/g, '\n');
  try {
    return (PARSERS[extname(path).toLowerCase()] ?? parseJson)(path, text);
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw broken(path, undefined, error instanceof RangeError ? 'it is nested too deeply' : (error as Error).message);
  }
}

function parseJson(path: string, text: string): Setting {
  const { parse, parseTree, findNodeAtLocation, printParseErrorCode } = jsonc();
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) {
    throw broken(
      path,
      lineAt(text, errors[0].offset),
      printParseErrorCode(errors[0].error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase(),
    );
  }
  const lineOf = (keys: KeyPath): number | undefined => {
    const tree = parseTree(text);
    return lineOfNearest(text, keys, (some) => tree && findNodeAtLocation(tree, some)?.offset);
  };
  return new Setting(value, { name: path, lineOf });
}

function parseYaml(path: string, text: string): Setting {
  const { parseDocument, isNode } = yaml();
  const document = parseDocument(text, { prettyErrors: false, merge: true, logLevel: 'silent' });
  const [error] = document.errors;
  if (error) throw broken(path, lineAt(text, error.pos[0]), error.message);
  const offsetOf = (keys: KeyPath): number | undefined => {
    const node = document.getIn(keys, true);
    return isNode(node) ? node.range?.[0] : undefined;
  };
  return new Setting(document.toJS(), { name: path, lineOf: (keys) => lineOfNearest(text, keys, offsetOf) });
}

function parseToml(path: string, text: string): Setting {
  const { parse, TomlError } = toml();
  try {
    return new Setting(parse(text), { name: path, lineOf: () => undefined });
  } catch (error) {
    throw error instanceof TomlError ? broken(path, error.line, error.message.split('\n')[0]) : error;
  }
}

/** A missing value gets the line of the object or list that should hold it. */
function lineOfNearest(
  text: string,
  keys: KeyPath,
  offsetOf: (keys: (string | number)[]) => number | undefined,
): number | undefined {
  for (let length = keys.length; length >= 0; length--) {
    const offset = offsetOf(keys.slice(0, length));
    if (offset !== undefined) return lineAt(text, offset);
  }
  return undefined;
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

function broken(path: string, line: number | undefined, cause: string): FileError {
  return new FileError(`${placeOf(path, line)}: ${cause}.`);
}
