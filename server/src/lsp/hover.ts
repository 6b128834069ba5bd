import { MarkupKind, type Hover, type Position } from 'vscode-languageserver';
import { quoted } from './codeActions';
import type { Opened } from './documents';

/** Says what was typed where Stet has lately corrected. As plain text, because the words are the user's. */
export function hover({ document: { lines }, typist }: Opened, position: Position): Hover | null {
  const correction = typist.corrections.standingAt(lines.offsetAt(position));
  if (!correction) return null;
  const value = `Stet: you typed ${quoted(correction.typed)}.`;
  return { range: lines.rangeOf(correction), contents: { kind: MarkupKind.PlainText, value } };
}
