import { MarkupKind, type Hover, type Position } from 'vscode-languageserver';
import { quoted } from './codeActions';
import type { OpenDocument } from './openDocument';

/** Says what was typed where Stet has lately corrected. It is plain text, because the words are the user's. */
export function hover({ text, typist }: OpenDocument, position: Position): Hover | null {
  const correction = typist.corrections.standingAt(text.offsetAt(position));
  if (!correction) return null;
  const value = `Stet: you typed ${quoted(correction.typed)}.`;
  return { range: text.rangeOf(correction), contents: { kind: MarkupKind.PlainText, value } };
}
