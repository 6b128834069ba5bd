import { isDeepStrictEqual } from 'node:util';
import type { Diagnostic, TextDocumentContentChangeEvent, TextDocumentItem } from 'vscode-languageserver';
import type { Status } from '../../../shared/messages';
import type { CheckedDocument } from '../document/checkedDocument';
import { identifierOf } from '../document/identifiers';
import { safeAtRest, safeWhileTyping, type Surroundings } from '../document/safety/safeFixes';
import type { TypedDocument } from '../document/typist/typedDocument';
import { Typing } from '../document/typist/typing';
import { Typist, type TypistHost } from '../document/typist/typist';
import { type Engine, type Finding, type Fix, type Span, sureFindings } from '../engine';
import { withoutIgnored } from '../store/ignoredTexts';
import { DEFAULT_SETTINGS, withoutKindsOff } from '../store/settings';
import { MAX_FILE_SIZE } from '../store/textFile';
import { SourceText } from '../text/sourceText';
import type { TextEdit } from '../text/textEdit';
import { checkOneSlice, DEFAULT_SCOPE, startChecking } from './checking';
import { PublishedDiagnostics, type View } from './diagnostics';
import type { EditorTraits } from './editorTraits';
import { pathOf } from './paths';
import type { Scheduler } from './scheduler';

export interface DocumentHost {
  readonly scheduler: Scheduler;
  readonly traits: EditorTraits;
  publish(document: OpenDocument, diagnostics: Diagnostic[]): void;
  showStatus(document: OpenDocument, status: Status): void;
  reportFault(document: OpenDocument, fault: unknown): void;
  complain(complaints: readonly string[]): void;
  inform(notice: string): void;
}

const DEFAULT_VIEW: View = { ...DEFAULT_SETTINGS, ignored: [] };

const MERGED_KEYS =
  'Stet cannot auto-correct keys that this editor sends as one change, because they look like a paste. ' +
  'It still marks their typos.';

/** Follows one document's edits and keeps the editor's diagnostics up to date. */
export class OpenDocument implements TypedDocument {
  readonly uri: string;
  readonly text: SourceText;
  readonly languageId: string;
  readonly typing: Typing;
  readonly typist: Typist;
  version: number;
  view = DEFAULT_VIEW;
  private readonly published = new PublishedDiagnostics(this, this.send.bind(this));
  private engine: Engine | undefined;
  private scope = DEFAULT_SCOPE;
  /** It is made from `text` when it is needed, so dropping it is always safe. */
  private checked: CheckedDocument | undefined;
  private state: 'paused' | 'checking' | 'settled' | 'closed' = 'paused';
  private readonly onSettled: (() => void)[] = [];
  private hasToldOfCap = false;
  private off: Status['off'];
  private status: Status | undefined;
  /** This is no arrow function, as V8 would make that in the old heap, where it keeps a closed document alive. */
  private readonly slice = this.checkSlice.bind(this);

  constructor(
    item: TextDocumentItem,
    private readonly host: DocumentHost,
    typistHost: TypistHost,
  ) {
    ({ uri: this.uri, version: this.version, languageId: this.languageId } = item);
    this.text = new SourceText(item.text);
    this.typing = new Typing(host.traits.mergesKeys);
    this.typist = new Typist(this, typistHost);
  }

  /** Holds back checking, and with it the answers to requests, until `checkWith`. A document starts out so. */
  pause(): void {
    this.state = 'paused';
  }

  turnOff(by: NonNullable<Status['off']>): void {
    this.checkWith(undefined, DEFAULT_VIEW, DEFAULT_SCOPE, by);
  }

  /** With no engine, the document has no findings. */
  checkWith(engine: Engine | undefined, view = DEFAULT_VIEW, scope = DEFAULT_SCOPE, off?: Status['off']): void {
    this.off = off;
    if (!isDeepStrictEqual(view, this.view)) this.published.invalidate();
    this.view = view;
    if (engine !== this.engine || !isDeepStrictEqual(scope, this.scope)) this.checked = undefined;
    this.engine = engine;
    this.scope = scope;
    this.state = 'checking';
    this.check();
  }

  /** Makes the next check start afresh, judge the word being typed, and publish whatever it finds. */
  reset(): void {
    this.checked = undefined;
    this.typing.carets = [];
    this.published.forget();
  }

  change(events: readonly TextDocumentContentChangeEvent[], version: number): void {
    this.version = version;
    this.noteCaretsChange();
    for (const event of events) {
      const change = {
        ...('range' in event && event.range ? this.text.spanOf(event.range) : { start: 0, end: this.text.length }),
        text: event.text,
      };
      const cause = this.typing.causeOf(change, version, this.typist.expects(change), 'range' in event);
      this.typist.beforeEdit(change, cause);
      this.typing.follow(change, cause, version);
      this.edit(change);
      this.typist.afterEdit(change, cause);
      if (cause === 'other' && this.host.traits.mergesKeys && this.typist.isAutoCorrecting)
        this.host.inform(MERGED_KEYS);
      if (cause !== 'stet') this.published.noteCaret(change.start);
    }
    this.noteCaretsChange();
    this.check();
  }

  caretLeft(version = this.version): void {
    this.typing.leftAtVersion = version;
    if (version !== this.version || this.typing.carets.length === 0) return;
    this.noteCaretsChange();
    this.typing.carets = [];
    this.check();
  }

  rest(isResting: boolean): void {
    if (this.typing.carets.length === 0 || this.typing.isResting === isResting) return;
    this.noteCaretsChange();
    this.typing.isResting = isResting;
    this.check();
  }

  /** Notes where the writer is looking, which matters when not all findings are published. */
  lookAt(offset: number): void {
    if (this.published.noteCaret(offset)) this.check();
  }

  resend(): void {
    if (this.isSettled) this.published.resend();
  }

  close(): void {
    this.settle('closed');
    this.checked = undefined;
    this.typist.closeLog();
  }

  /** Resolves once the diagnostics of every edit so far have been published. */
  async settled(): Promise<void> {
    if (this.state === 'paused' || this.state === 'checking')
      await new Promise<void>((resolve) => this.onSettled.push(resolve));
  }

  /** Resolves once the document has a later version, or is closed. */
  async changedSince(version: number): Promise<void> {
    while (this.version === version && this.state !== 'closed')
      await new Promise<void>((resolve) => this.onSettled.push(resolve));
  }

  get isPaused(): boolean {
    return this.state === 'paused';
  }

  get isSettled(): boolean {
    return this.state === 'settled';
  }

  get revision(): number | undefined {
    return this.checked?.revision;
  }

  findings(): readonly Finding[] {
    return this.findingsAt({ start: 0, end: this.text.length });
  }

  findingsAt(span: Span): readonly Finding[] {
    const { typing } = this;
    const findings = withoutIgnored(
      withoutKindsOff(this.checked?.findingsAt(span) ?? [], this.view.kinds),
      this.view.ignored,
    );
    // The engine spares the word at one caret only.
    return typing.hasManyCarets && !typing.isResting ? findings.filter((each) => !typing.isTypingIn(each)) : findings;
  }

  identifierOf(finding: Finding): Span | undefined {
    return this.checked && identifierOf(this.checked, finding);
  }

  /** What Fix All applies. */
  safeFixes(surroundings: Surroundings): Fix[] {
    const sure = sureFindings(this.findings());
    return (this.checked ? safeAtRest(this.checked, sure, surroundings) : []).map(({ fixes }) => fixes[0]);
  }

  safeToCorrect(sure: readonly Finding[]): Finding[] {
    return this.checked ? safeWhileTyping(this.checked, sure) : [];
  }

  /** The revision does not count the findings that further carets hide. */
  private noteCaretsChange(): void {
    if (this.typing.hasManyCarets) this.published.invalidate();
  }

  private edit(change: TextEdit): void {
    const edited = this.text.rangeOf(change);
    const lineCount = this.text.lineCount;
    try {
      (this.checked ?? this.text).edit(change);
    } catch (fault) {
      this.giveUp(fault);
    }
    this.published.noteEdit(
      edited,
      edited.start.line === edited.end.line && this.text.lineCount === lineCount && !/[\r\n]/.test(change.text),
    );
  }

  private check(): void {
    if (this.state === 'paused' || this.state === 'closed') return;
    this.state = 'checking';
    this.host.scheduler.run(this.slice);
  }

  private checkSlice(): boolean {
    if (this.state !== 'checking') return true;
    try {
      if (this.engine && (!this.checked || this.text.length > MAX_FILE_SIZE)) {
        this.checked = startChecking(this, this.engine, this.scope, (complaint) => this.host.complain([complaint]));
        this.published.invalidate();
      }
      this.checked?.setTyping(this.typing.sparedCaret);
      if (this.checked && !checkOneSlice(this.checked)) return false;
      this.published.update(this.view);
    } catch (fault) {
      this.giveUp(fault);
      this.published.update(this.view);
    }
    this.showStatus();
    this.settle('settled');
    this.typist.afterCheck();
    return true;
  }

  private showStatus(): void {
    const { status: last, off } = this;
    const { typos } = this.published;
    const isCapped = this.published.isCapped && typos === this.view.maxDiagnostics;
    if (last?.typos === typos && last.isCapped === isCapped && last.off === off) return;
    this.status = { typos, isCapped, off };
    this.host.showStatus(this, this.status);
  }

  private send(diagnostics: Diagnostic[]): void {
    this.host.publish(this, diagnostics);
    if (!this.published.isCapped || this.hasToldOfCap) return;
    this.hasToldOfCap = true;
    this.host.inform(
      `Stet shows only the ${diagnostics.length} marks nearest the caret in ${pathOf(this.uri) ?? this.uri}. ` +
        `To see more, raise the setting stet.maxDiagnostics.`,
    );
  }

  /** The next edit starts afresh, so the document recovers once the text that caused the fault is gone. */
  private giveUp(fault: unknown): void {
    this.checked = undefined;
    this.host.reportFault(this, fault);
  }

  private settle(state: 'settled' | 'closed'): void {
    this.state = state;
    for (const resolve of this.onSettled.splice(0)) resolve();
  }
}
