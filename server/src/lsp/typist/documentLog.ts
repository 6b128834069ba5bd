import type { TextChange } from '../../document/checkedDocument';
import type { Correction } from '../../store/habits';
import { loggedFindings, type ChoiceKind, type LogEvent } from '../../store/keystrokeLog';
import type { OpenDocument } from '../openDocument';
import { engineOptionsOf, type Settings } from '../../store/settings';
import type { Cause } from '../typing';

/** Verdicts are logged this many characters either side of the last edit, which holds the widest purview. */
const VERDICT_REACH = 200;

/** Writes one document's part of the keystroke log. */
export class DocumentLog {
  private editedAt: number | undefined;
  private revision: number | undefined;

  constructor(
    private readonly document: OpenDocument,
    settings: Settings,
    private readonly log: (event: LogEvent) => void,
  ) {
    log({
      event: 'open',
      languageId: document.languageId,
      settings: engineOptionsOf(settings),
      text: document.lines.text(),
    });
  }

  edit({ start, end, text }: TextChange, cause: Cause): void {
    this.editedAt = start;
    this.log({ event: 'edit', start, end, text, cause, caret: this.document.typing.caret });
  }

  verdicts(): void {
    const { document, editedAt } = this;
    if (editedAt === undefined || document.revision === this.revision) return;
    this.revision = document.revision;
    const span = {
      start: Math.max(0, editedAt - VERDICT_REACH),
      end: Math.min(document.lines.length, editedAt + VERDICT_REACH),
    };
    this.log({
      event: 'verdicts',
      ...span,
      caret: document.typing.caret,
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
