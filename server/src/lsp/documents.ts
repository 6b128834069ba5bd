import { dirname } from 'node:path';
import { MessageType, type TextDocumentItem } from 'vscode-languageserver';
import type { Fix, Habit } from '../engine';
import { withCspell } from '../store/cspell/engineOptions';
import { WatchedProjects } from '../store/cspell/watchedProjects';
import { DocumentLog } from '../store/documentLog';
import { isWithin } from '../store/folders';
import { KeystrokeLog } from '../store/keystrokeLog';
import { withProjectSettings } from '../store/projectSettings';
import { projectFolderOf } from '../store/terms/projectFolder';
import { type WatchedProject, WatchedTerms } from '../store/terms/watchedTerms';
import { WatchedFiles } from '../store/watchedFiles';
import type { Editor, EditorSettings } from './editor';
import type { EngineSource } from './engineSource';
import { OpenDocument } from './openDocument';
import { Pauses } from './pauses';
import { folderFor, pathOf } from './paths';
import { codeOptionsOf, engineOptionsOf, type Settings } from '../store/settings';
import type { Stores } from './stores';
import { surroundingsOf } from './surroundings';

const NO_AUTO_CORRECT =
  'Stet cannot auto-correct in this editor, which does not take versioned edits: ' +
  'a fix could land on text that has moved.';

export interface Opened {
  readonly document: OpenDocument;
  readonly pauses: Pauses;
  /** Undefined for a document that is not a file. */
  readonly path: string | undefined;
  /** What is ignored in a document that has no path to store it under. */
  readonly ignored: Set<string>;
  /** Whether the writer has turned Stet off in a document that has no path. */
  isUnchecked?: boolean;
  /** Undefined while the editor is being asked. */
  given?: EditorSettings;
  latestAsk?: Promise<EditorSettings>;
  project?: WatchedProject;
}

/** The open documents, each checked as its own settings and the stores say. */
export class Documents {
  readonly terms = new WatchedTerms({
    isInUse: (project) => [...this.byUri.values()].some((opened) => opened.project === project),
    onChange: () => void this.update(),
    tell: (message) => this.editor.showMessage(message),
  });
  private readonly byUri = new Map<string, Opened>();
  private log: KeystrokeLog | undefined;
  private readonly cspell = new WatchedProjects(() => {
    this.editor.renewComplaints();
    void this.update();
  });
  private readonly settingsFiles = new WatchedFiles(() => {
    this.editor.renewComplaints();
    void this.reconfigure();
  });

  constructor(
    private readonly editor: Editor,
    private readonly engines: EngineSource,
    private readonly stores: Stores,
  ) {
    stores.onChange = () => void this.update();
  }

  get(uri: string): Opened | undefined {
    return this.byUri.get(uri);
  }

  async open(item: TextDocumentItem): Promise<void> {
    // Asked first, so that the editor answers while the text is taken in.
    const ask = this.editor.settingsFor(item.uri);
    this.close(item.uri);
    this.terms.noteActivity();
    const document: OpenDocument = new OpenDocument(item, this.editor, {
      applyEdit: (fixes, label) => this.editor.applyEdit(document, fixes, label),
      rename: this.editor.traits.renames ? (fix) => this.editor.rename(document, fix) : undefined,
      safeFixes: () => this.safeFixes(document),
      addChoices: (choices) => this.addChoices(choices),
    });
    const pauses = new Pauses(document, this.editor.traits.reportsTyping);
    const opened = { document, pauses, path: pathOf(item.uri), ignored: new Set<string>() };
    this.byUri.set(item.uri, opened);
    await this.configure(opened, ask);
  }

  close(uri: string): void {
    this.get(uri)?.pauses.stop();
    this.get(uri)?.document.close();
    this.byUri.delete(uri);
    this.engines.release(uri);
  }

  closeAll(): void {
    for (const uri of this.byUri.keys()) this.close(uri);
  }

  /** What Fix All applies to a document, given the files and the other documents that may refer to it. */
  safeFixes(document: OpenDocument): Fix[] {
    const others = [...this.byUri.values()].filter((opened) => opened.document !== document);
    let texts: string[] | undefined;
    const openTexts = (): string[] => (texts ??= others.map((opened) => opened.document.text.toString()));
    return document.safeFixes(surroundingsOf(pathOf(document.uri), this.stores.folders, openTexts));
  }

  /** Fix All waits for this, so as not to change a term of a project that is still being read. */
  async termsLearnt(document: OpenDocument): Promise<void> {
    await document.settled();
    const project = this.get(document.uri)?.project;
    if (project) await this.terms.whenLearnt(project);
    await document.settled();
  }

  /** Asks for every document's settings again, and resolves when all have been published. */
  async reconfigure(): Promise<void> {
    await Promise.all([...this.byUri.values()].map((opened) => this.configure(opened)));
  }

  /** Brings every document into line with the stores, and resolves when all have been published. */
  async update(): Promise<void> {
    await Promise.all([...this.byUri.values()].map((opened) => this.check(opened)));
  }

  /** Checks one document from scratch, or all of them, with the stores as they now are on disk. */
  async recheck(uri?: string): Promise<void> {
    for (const { document } of this.byUri.values()) if (uri === undefined || uri === document.uri) document.reset();
    this.engines.retry();
    this.cspell.forget();
    this.settingsFiles.dropAll();
    const done = this.reconfigure();
    this.stores.reload();
    await done;
  }

  private async configure(opened: Opened, ask = this.editor.settingsFor(opened.document.uri)): Promise<void> {
    opened.document.pause();
    Object.assign(opened, { given: undefined, latestAsk: ask });
    const given = await ask;
    await this.engines.ready;
    if (this.get(opened.document.uri) !== opened || opened.latestAsk !== ask) return opened.document.settled();
    const folder = opened.path === undefined ? this.stores.folders.at(0) : dirname(opened.path);
    const cache = this.settingsFiles.get.bind(this.settingsFiles);
    opened.given = { ...given, ...withProjectSettings(given, folder, opened.document.languageId, cache, opened.path) };
    this.configureTypist(opened.document, opened.given.settings);
    await this.check(opened);
  }

  private configureTypist(document: OpenDocument, settings: Settings): void {
    const { editor } = this;
    const { typist } = document;
    const isWanted = settings.enable && settings.autoCorrect;
    const isSafe = editor.traits.appliesEdits && editor.traits.checksVersions;
    if (isWanted && !isSafe) editor.inform(NO_AUTO_CORRECT);
    typist.use({ ...settings, autoCorrect: isWanted && isSafe });
    if (!settings.enable || !settings.keystrokeLog) return typist.closeLog();
    this.log ??= new KeystrokeLog((message) => editor.showMessage(message));
    typist.log ??= new DocumentLog(document, settings, this.log.addDocument());
  }

  private addChoices(choices: readonly Habit[]): void {
    this.stores.addChoices(choices);
    // The update waits, because a choice is seen in the middle of an edit.
    queueMicrotask(() => void this.update());
  }

  private check(opened: Opened): Promise<void> {
    const { document, given } = opened;
    if (given) {
      this.editor.complain(given.complaints);
      opened.project = this.projectOf(opened.path, given);
      if (opened.path === undefined ? opened.isUnchecked : this.stores.isUnchecked(opened.path))
        document.turnOff('file');
      else if (given.settings.enable) this.checkAsSet(opened, given);
      else document.turnOff('settings');
    }
    return document.settled();
  }

  /** A document that is no file belongs to the first workspace folder. */
  private projectOf(path: string | undefined, { settings, cspell }: EditorSettings): WatchedProject | undefined {
    const model = settings.enable && settings.learnProjectTerms && this.engines.model;
    const open = folderFor(this.stores.folders, path);
    const folder = path === undefined ? open : dirname(path);
    if (!model || !folder) return undefined;
    const root = projectFolderOf(folder, open && (!path || isWithin(open, path)) ? open : undefined);
    return root === undefined ? undefined : this.terms.projectAt(root, model, cspell);
  }

  /** Here all that bears on a document's verdicts comes together. */
  private checkAsSet(
    { document, path, ignored, project }: Opened,
    { settings, cspell: section }: EditorSettings,
  ): void {
    const { editor, stores } = this;
    const { settings: cspell, isChecked } = this.cspell.outcomeFor(
      folderFor(stores.folders, path),
      section,
      path,
      document.languageId,
    );
    editor.complain(cspell.faults);
    editor.complain(cspell.notes, MessageType.Info);
    if (!isChecked) return document.turnOff('settings');
    const options = withCspell({ ...engineOptionsOf(settings), ...stores.current.options }, cspell);
    document.checkWith(
      this.engines.engineFor(document.uri, options, settings.learnHabits ? stores.habits : undefined, project),
      {
        severity: settings.severity,
        kinds: settings.kinds,
        maxDiagnostics: settings.maxDiagnostics,
        ignored: path === undefined ? [...ignored] : stores.current.ignoredIn(path),
      },
      { ...codeOptionsOf(settings), ignoredPatterns: cspell.ignoredPatterns },
    );
  }
}
