import type { TextDocumentItem } from 'vscode-languageserver';
import type { Settings } from '../../../shared/settings';
import type { EngineSource } from './engineSource';
import { OpenDocument, type DocumentHost } from './openDocument';

/** The open documents, each checked as its own settings say. */
export class Documents {
  private readonly byUri = new Map<string, OpenDocument>();
  private readonly latestAsk = new WeakMap<OpenDocument, Promise<Settings>>();

  constructor(
    private readonly host: DocumentHost,
    private readonly engines: EngineSource,
    private readonly askSettings: (uri: string) => Promise<Settings>,
  ) {}

  get(uri: string): OpenDocument | undefined {
    return this.byUri.get(uri);
  }

  async open(item: TextDocumentItem): Promise<void> {
    this.close(item.uri);
    const document = new OpenDocument(item, this.host);
    this.byUri.set(item.uri, document);
    await this.configure(document);
  }

  close(uri: string): void {
    this.byUri.get(uri)?.close();
    this.byUri.delete(uri);
  }

  /** Brings every document into line with the settings and the dictionary, and resolves when all have been published. */
  async refresh(): Promise<void> {
    await Promise.all([...this.byUri.values()].map((document) => this.configure(document)));
  }

  /** Checks one document from scratch, or all of them, with the dictionary as it now is on disk. */
  async recheck(uri?: string): Promise<void> {
    for (const document of this.byUri.values()) if (uri === undefined || uri === document.uri) document.reset();
    this.engines.reload();
    await this.refresh();
  }

  async addWord(word: string): Promise<void> {
    this.engines.addWord(word);
    await this.refresh();
  }

  private async configure(document: OpenDocument): Promise<void> {
    document.pause();
    const ask = this.askSettings(document.uri);
    this.latestAsk.set(document, ask);
    const { enable } = await ask;
    const stillWanted = this.get(document.uri) === document && this.latestAsk.get(document) === ask;
    if (stillWanted) document.checkWith(enable ? this.engines.current() : undefined);
    await document.settled();
  }
}
