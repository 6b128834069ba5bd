import { extname } from 'node:path';
import type { Engine, Finding } from '../engine';
import { sureFixes } from '../lsp/sureFixes';
import { CheckedDocument } from '../prose/checkedDocument';
import { writeTextFile, type TextFile } from '../store/textFile';

const MARKDOWN_EXTENSIONS = new Set(['.md', '.markdown', '.mdown', '.mkd']);

/** What an editor would squiggle. Hints are not findings here. */
export function checkFile(engine: Engine, { path, text }: TextFile): Finding[] {
  const document = new CheckedDocument(engine, MARKDOWN_EXTENSIONS.has(extname(path).toLowerCase()) ? 'markdown' : 'plaintext', text);
  document.check();
  return document.findings().filter(({ verdict }) => verdict === 'suggest');
}

/** Applies the sure fixes in place, and gives the file as it then is. A file that has none is not written. */
export function fixFile(file: TextFile, findings: readonly Finding[]): { fixed: TextFile; count: number } {
  const fixes = sureFixes(findings);
  const pieces = fixes.map((fix, index) => file.text.slice(fixes[index - 1]?.end ?? 0, fix.start) + fix.text);
  const fixed = { ...file, text: pieces.join('') + file.text.slice(fixes.at(-1)?.end ?? 0) };
  if (fixes.length > 0) writeTextFile(fixed);
  return { fixed, count: fixes.length };
}
