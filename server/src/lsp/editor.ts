import {
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type ClientCapabilities,
  type Connection,
  type Diagnostic,
  type Range,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import {
  DID_CHANGE_WORD,
  RENAME,
  STATUS,
  type DidChangeWordParams,
  type RenameParams,
  type RenameResult,
  type Status,
  type StatusParams,
} from '../../../shared/messages';
import { CSPELL_SECTION, SETTINGS_SECTION } from '../../../shared/settings';
import { traitsOf } from './editorTraits';
import type { DocumentHost, OpenDocument } from './openDocument';
import { readSettings, type Settings } from '../store/settings';
import { Scheduler } from './scheduler';
import type { TextEdit } from '../text/textEdit';

/** VS Code makes a link of `[text](target)` in a message, which may quote a file that anyone has written. */
const withoutLinks = (message: string): string => message.replaceAll('](', '] (');

export interface EditorSettings {
  readonly settings: Settings;
  readonly complaints: readonly string[];
  /** The `cSpell` section, as it came. */
  readonly cspell: unknown;
}

/** What the server tells and asks the editor. */
export class Editor implements DocumentHost {
  readonly scheduler = new Scheduler();
  capabilities: ClientCapabilities = {};
  traits = traitsOf({});
  private readonly notices = new Set<string>();
  private readonly faulty = new WeakSet<OpenDocument>();
  /** What the user has been told of bad settings: since their last change, and before it. */
  private complaints = { now: new Set<string>(), before: new Set<string>() };
  /** The settings of an editor that sends them, and cannot be asked. */
  private sent: Record<string, unknown> | null | undefined;

  constructor(private readonly connection: Connection) {}

  publish({ uri, version }: { uri: string; version?: number }, diagnostics: Diagnostic[]): void {
    void this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  showStatus({ uri }: OpenDocument, status: Status): void {
    if (this.traits.showsStatus)
      void this.connection.sendNotification(STATUS, { uri, ...status } satisfies StatusParams);
  }

  /** Says what a command has changed. Only the editor can tell whether a line other than the caret's is on screen. */
  showChange(params: DidChangeWordParams, caretLine: number | undefined): void {
    if (this.traits.showsStatus) return void this.connection.sendNotification(DID_CHANGE_WORD, params);
    const { line } = params.position;
    const place = line === caretLine ? '' : ` (line ${line + 1})`;
    this.showMessage(`Stet: ${params.message}${place}`, MessageType.Info);
  }

  showMessage(message: string, type: MessageType = MessageType.Error): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message: withoutLinks(message) });
  }

  /** Says a thing once for as long as the server runs. */
  inform(notice: string): void {
    if (!this.notices.has(notice)) this.showMessage(notice, MessageType.Info);
    this.notices.add(notice);
  }

  /** Gives the answer that was picked, if any. */
  async ask(question: string, answers: readonly string[]): Promise<string | undefined> {
    return (
      await this.connection.window.showInformationMessage(
        withoutLinks(question),
        ...answers.map((title) => ({ title })),
      )
    )?.title;
  }

  /** Reports once for each document, as a fault tends to come back with every key. */
  reportFault(document: OpenDocument, fault: unknown): void {
    if (this.faulty.has(document)) return;
    this.faulty.add(document);
    this.connection.console.error(
      `Checking ${document.uri} failed: ${fault instanceof Error ? fault.stack : String(fault)}`,
    );
    this.showMessage(
      "Stet could not check a file because of a fault of its own. Stet's output names the file and has the details.",
    );
  }

  workspaceEdit(
    { uri, version, text }: OpenDocument,
    changes: readonly TextEdit[],
    isVersioned = this.traits.declaresVersionedEdits,
  ): WorkspaceEdit {
    const edits = changes.map((change) => ({ range: text.rangeOf(change), newText: change.text }));
    return isVersioned
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  }

  /** Tells whether the editor made the changes. */
  async applyEdit(document: OpenDocument, changes: readonly TextEdit[], label: string): Promise<boolean> {
    if (!this.traits.appliesEdits)
      throw new ResponseError(LSPErrorCodes.RequestFailed, 'This editor does not let Stet edit text.');
    const { text, version } = document;
    const typed = changes.map((change) => text.textOf(change));
    const edit = this.workspaceEdit(document, changes, this.traits.checksVersions);
    const params = this.traits.printsLabels ? { edit } : { label, edit };
    const answer = await this.connection.workspace.applyEdit(params).catch(() => undefined);
    if (!answer?.applied || !this.traits.skipsEditsSilently) return answer?.applied === true;

    // The next change is either the key that got in first, or the edit, though perhaps only one part of it.
    await document.changedSince(version);
    return changes.some(({ start, text: meant }, index) => {
      const reads = (words: string): boolean => text.slice(start, start + words.length) === words;
      return !reads(typed[index]) || (meant.length > typed[index].length && reads(meant));
    });
  }

  rename({ uri, version, text }: OpenDocument, fix: TextEdit): Promise<RenameResult> {
    const params: RenameParams = { uri, version, range: text.rangeOf(fix), newText: fix.text };
    return this.connection.sendRequest(RENAME, params);
  }

  async show(uri: string, selection?: Range): Promise<void> {
    if (this.capabilities.window?.showDocument?.support)
      await this.connection.window.showDocument({ uri, selection, takeFocus: true });
  }

  /** Tells of something wrong with the settings or the configuration, which every document would tell again. */
  complain(complaints: readonly string[], type: MessageType = MessageType.Warning): void {
    const { now, before } = this.complaints;
    const news = complaints.filter((complaint) => !now.has(complaint) && !before.has(complaint));
    for (const complaint of complaints) now.add(complaint);
    if (news.length > 0) this.showMessage(news.join(' '), type);
  }

  /** A fault that stays is not named again, but one that comes back after being mended is. */
  renewComplaints(): void {
    this.complaints = { now: new Set(), before: this.complaints.now };
  }

  noteSettingsChanged(sent: unknown): void {
    this.sent = sent as typeof this.sent;
    this.renewComplaints();
  }

  async settingsFor(scopeUri: string): Promise<EditorSettings> {
    const sections = [SETTINGS_SECTION, CSPELL_SECTION];
    const answer: unknown = this.capabilities.workspace?.configuration
      ? await this.connection.workspace
          .getConfiguration(sections.map((section) => ({ scopeUri, section })))
          .catch(() => undefined)
      : sections.map((section) => this.sent?.[section]);
    const [own, cspell]: unknown[] = Array.isArray(answer) ? answer : [];
    return { ...readSettings(own), cspell };
  }
}
