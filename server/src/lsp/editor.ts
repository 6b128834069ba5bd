import { MessageType, ShowMessageNotification, type ClientCapabilities, type Connection, type Diagnostic } from 'vscode-languageserver';
import { DEFAULT_SETTINGS, readSettings, SETTINGS_SECTION, type Settings } from '../../../shared/settings';
import type { DocumentHost, OpenDocument } from './openDocument';
import { Turns } from './turns';

/** What the server tells and asks the editor. */
export class Editor implements DocumentHost {
  readonly turns = new Turns();
  capabilities: ClientCapabilities = {};
  private readonly faulty = new WeakSet<OpenDocument>();

  constructor(private readonly connection: Connection) {}

  publish({ uri, version }: { uri: string; version?: number }, diagnostics: Diagnostic[]): void {
    void this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  showError(message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Error, message });
  }

  /** Once for each document, as a fault tends to come back with every key. */
  reportFault(document: OpenDocument, fault: unknown): void {
    if (this.faulty.has(document)) return;
    this.faulty.add(document);
    this.connection.console.error(`Checking ${document.uri} failed: ${fault instanceof Error ? fault.stack : String(fault)}`);
    this.showError("Stet could not check a file because of a fault of its own. Stet's output names the file and has the details.");
  }

  async settingsFor(scopeUri: string): Promise<Settings> {
    if (!this.capabilities.workspace?.configuration) return DEFAULT_SETTINGS;
    return this.connection.workspace.getConfiguration({ scopeUri, section: SETTINGS_SECTION }).then(readSettings, () => DEFAULT_SETTINGS);
  }
}
