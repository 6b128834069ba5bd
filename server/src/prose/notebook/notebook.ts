import type { Block } from '../block';
import { code } from '../code/code';
import { type ProgrammingLanguage, SYNTAXES } from '../code/syntaxes';
import type { Section, Source } from '../format';
import { languageOf } from '../languages';
import { markdown } from '../markdown/markdown';
import { readWhole } from '../reading/embedded';
import { findCells } from './cells';
import { CellText } from './cellText';

/** A cell's magic hands it to another language or writes it to a file, unless it only watches it run. */
const FOREIGN_CELL = /^\s*%%(?!(?:time|timeit|capture|prun|debug)\b)/;
/** What kernels call the languages whose ids differ. */
const KERNEL_LANGUAGES: Partial<Record<string, string>> = { 'c#': 'csharp', python2: 'python', python3: 'python' };

/**
 * A Jupyter notebook's Markdown cells, and the comments of its code cells. It is one section, since the language of the
 * code is named at its end. Editors show each cell as a document of its own, and do not come here.
 */
export function notebook(source: Source): Section[] {
  const json = source.slice(0, source.length);
  const { cells, language = 'python' } = findCells(json);
  const program = programOf(language);
  const blocks: Block[] = [];
  let names = '';
  for (const { type, strings } of cells) {
    const cell = new CellText(json, strings);
    const read =
      type === 'markdown'
        ? readWhole(markdown, 'markdown', cell.text)
        : type === 'code' && program && !FOREIGN_CELL.test(cell.text)
          ? readWhole(code(program, {}), program, cell.text)
          : undefined;
    for (const block of read?.blocks ?? []) blocks.push(cell.place(block));
    names += read?.names ?? '';
  }
  return [{ end: source.length, lookahead: 0, blocks, names }];
}

function programOf(name: string): ProgrammingLanguage | undefined {
  const language = languageOf(KERNEL_LANGUAGES[name] ?? name.replace(/(?<=\+\+)\d+$/, ''));
  return language !== undefined && language in SYNTAXES ? (language as ProgrammingLanguage) : undefined;
}
