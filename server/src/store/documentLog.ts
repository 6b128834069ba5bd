import type { ChoiceKind } from '../document/typist/corrections';
import type { Correction } from '../document/typist/fixes';
import type { TypedDocument } from '../document/typist/typedDocument';
import type { Cause } from '../document/typist/typing';
import type { TypistLog } from '../document/typist/typist';
import type { TextEdit } from '../text/textEdit';
import { loggedFindings, type LogEvent } from './keystrokeLog';
import { engineOptionsOf, type Settings } from './settings';

/** Verdicts are logged this many characters either side of the last edit, which holds the widest purview. */
const VERDICT_REACH = 200;

/** Writes one document's part of the keystroke log. */
export class DocumentLog implements TypistLog {
  private editedAt: number | undefined;
  private revision: number | undefined;

  constructor(
    private readonly document: TypedDocument,
    settings: Settings,
    private readonly log: (event: LogEvent) => void,
  ) {
    log({
      event: 'open',
      languageId: document.languageId,
      settings: engineOptionsOf(settings),
      text: document.text.toString(),
    });
  }

  edit({ start, end, text }: TextEdit, cause: Cause): void {
    this.editedAt = start;
    this.log({ event: 'edit', start, end, text, cause, caret: this.document.typing.sparedCaret });
  }

  verdicts(): void {
    const { document, editedAt } = this;
    if (editedAt === undefined || document.revision === this.revision) return;
    this.revision = document.revision;
    const span = {
      start: Math.max(0, editedAt - VERDICT_REACH),
      end: Math.min(document.text.length, editedAt + VERDICT_REACH),
    };
    this.log({
      event: 'verdicts',
      ...span,
      caret: document.typing.sparedCaret,
      findings: loggedFindings(document.findingsAt(span)),
    });
  }

  choice(how: ChoiceKind, { typed, meant }: Correction): void {
    this.log({ event: 'choice', how, typed, meant });
  }

  close(): void {
    this.log({ event: 'close' });
  }
}
