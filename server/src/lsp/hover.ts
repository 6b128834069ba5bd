import { MarkupKind, type Position } from 'vscode-languageserver';
import type { HoverWithCommand } from '../../../shared/messages';
import { type Span, emptyAt } from '../text/span';
import type { OpenDocument } from './openDocument';
import { changeBackCommand } from './quickFixes';
import { quoted } from './wording';

/**
 * Says what was typed where Stet has lately corrected, or reminds of a well-known confusion. It is plain text, because
 * the words are the user's.
 */
export function hover(document: OpenDocument, position: Position): HoverWithCommand | null {
  const { text, typist } = document;
  const say = (span: Span, value: string): HoverWithCommand => ({
    range: text.rangeOf(span),
    contents: { kind: MarkupKind.PlainText, value },
  });
  const here = emptyAt(text.offsetAt(position));
  const made = typist.corrections.standingAt(here);
  if (made)
    return { ...say(made, `Stet: you typed ${quoted(made.typed)}.`), command: changeBackCommand(document, made) };
  const finding = document.findingsAt(here).find(({ reminder }) => reminder);
  return finding?.reminder ? say(finding, finding.reminder) : null;
}
