import { createScanner } from 'jsonc-parser';
import type { Span } from '../../engine/finding';

export interface Cell {
  type: string;
  /** What is between the quotation marks of each string of its source. */
  readonly strings: Span[];
}

export interface Notebook {
  readonly cells: readonly Cell[];
  /** The language of the code, in lower case, if the notebook names it. */
  readonly language?: string;
}

/** Nothing that is looked for lies deeper than this. */
const MAX_DEPTH = 4;
const LANGUAGE = /^metadata\.(?:kernelspec\.language|language_info\.name)$/;

/** Finds the cells in a notebook's JSON. It takes any text, and no nesting overflows the stack. */
export function findCells(json: string): Notebook {
  const scanner = createScanner(json, true);
  const cells: Cell[] = [];
  let language: string | undefined;
  /** The key in each open object, and `*` for each open array. */
  const path: string[] = [];
  let previous = '';
  for (scanner.scan(); scanner.getTokenOffset() < json.length; scanner.scan()) {
    const [start, end] = [scanner.getTokenOffset(), scanner.getPosition()];
    const first = json[start];
    const place = path.length <= MAX_DEPTH ? path.join('.') : '';
    if (first === '{' && place === 'cells.*') cells.push({ type: '', strings: [] });
    if (first === '{' || first === '[') path.push(first === '[' ? '*' : '');
    else if (first === '}' || first === ']') path.pop();
    else if (first === '"' && path.length > 0 && !scanner.getTokenError()) {
      const cell = cells.at(-1);
      if (previous !== ':' && path.at(-1) !== '*') path[path.length - 1] = scanner.getTokenValue();
      else if (LANGUAGE.test(place)) language = scanner.getTokenValue().toLowerCase();
      else if (cell && place === 'cells.*.cell_type') cell.type = scanner.getTokenValue();
      else if (place === 'cells.*.source' || place === 'cells.*.source.*')
        cell?.strings.push({ start: start + 1, end: end - 1 });
    }
    previous = first;
  }
  return { cells, language };
}

/** Why the text is no notebook whose cells can be told from its output, if it is not. */
export function notebookFault(json: string): string | undefined {
  try {
    const parsed = JSON.parse(json) as { cells?: unknown } | null;
    return Array.isArray(parsed?.cells) ? undefined : 'it has no list of cells, as a notebook of format 4 does';
  } catch {
    return 'it is not valid JSON';
  }
}
