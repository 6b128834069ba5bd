import { type Hover, MarkupKind, type Position } from 'vscode-languageserver';
import { type Span, emptyAt } from '../text/span';
import { quoted } from './codeActions';
import type { OpenDocument } from './openDocument';

/**
 * Says what was typed where Stet has lately corrected, or reminds of a well-known confusion. It is plain text, because
 * the words are the user's.
 */
export function hover(document: OpenDocument, position: Position): Hover | null {
  const { text, typist } = document;
  const say = (span: Span, value: string): Hover => ({
    range: text.rangeOf(span),
    contents: { kind: MarkupKind.PlainText, value },
  });
  const offset = text.offsetAt(position);
  const correction = typist.corrections.standingAt(offset);
  if (correction) return say(correction, `Stet: you typed ${quoted(correction.typed)}.`);
  const finding = document.findingsAt(emptyAt(offset)).find(({ reminder }) => reminder);
  return finding?.reminder ? say(finding, finding.reminder) : null;
}
