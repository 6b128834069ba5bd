import { EventEmitter, type TextDocument } from 'vscode';
import type { Status, StatusParams } from '../../shared/messages';
import { isEnabled } from './settings';

/** What the server last said of each open document. */
export class Statuses {
  private readonly byUri = new Map<string, Status>();
  private readonly changed = new EventEmitter<void>();
  readonly onDidChange = this.changed.event;

  note(status: StatusParams): void {
    this.byUri.set(status.uri, status);
    this.changed.fire();
  }

  forget({ uri }: TextDocument): void {
    this.byUri.delete(uri.toString());
  }

  /** Undefined until the document has been checked. */
  of({ uri }: TextDocument): Status | undefined {
    return this.byUri.get(uri.toString());
  }

  /** What keeps the document from being checked, if anything. The server sees only some of the languages. */
  whyOff(document: TextDocument): 'language' | Status['off'] {
    return isEnabled(document) ? this.of(document)?.off : 'language';
  }
}
