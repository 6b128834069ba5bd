import { isDeepStrictEqual } from 'node:util';
import type { Diagnostic, TextDocumentContentChangeEvent, TextDocumentItem } from 'vscode-languageserver';
import { type Engine, type Finding, type Fix, type Span, sureFindings } from '../engine';
import type { CheckedDocument, TextChange } from '../document/checkedDocument';
import { safeAtRest, safeWhileTyping, type Surroundings } from '../document/safety/safeFixes';
import { withoutIgnored } from '../store/ignoredTexts';
import { MAX_FILE_SIZE } from '../store/textFile';
import { PublishedDiagnostics, toDiagnostic } from './diagnostics';
import { Lines } from './lines';
import { checkAwhile, PLAIN_READING, startReading } from './reading';
import { DEFAULT_SETTINGS, type Severity } from '../store/settings';
import type { Turns } from './turns';
import { Typing, type Cause } from './typing';

export interface DocumentHost {
  readonly turns: Turns;
  publish(document: OpenDocument, diagnostics: Diagnostic[]): void;
  reportFault(document: OpenDocument, fault: unknown): void;
  complain(complaints: readonly string[]): void;
}

export interface EditFollower {
  /** Whether the change is part of an edit that the server has asked for. */
  expects(change: TextChange): boolean;
  beforeEdit(change: TextChange, cause: Cause): void;
  afterEdit(change: TextChange, cause: Cause): void;
  afterCheck(): void;
}

/** How the findings are shown. */
export interface View {
  readonly severity: Severity;
  readonly ignored: readonly string[];
}

const PLAIN_VIEW: View = { severity: DEFAULT_SETTINGS.severity, ignored: [] };

/** Follows one document's edits and keeps the editor's diagnostics up to date. */
export class OpenDocument {
  readonly uri: string;
  readonly lines: Lines;
  readonly languageId: string;
  readonly typing = new Typing();
  version: number;
  view = PLAIN_VIEW;
  follower: EditFollower | undefined;
  private readonly published = new PublishedDiagnostics();
  private engine: Engine | undefined;
  private reading = PLAIN_READING;
  /** Made from `lines` when it is needed, so dropping it is always safe. */
  private checked: CheckedDocument | undefined;
  private state: 'paused' | 'checking' | 'settled' | 'closed' = 'paused';
  private readonly onSettled: (() => void)[] = [];
  /** Bound, since V8 makes a field's arrow function in the old heap, from where it would keep a closed document alive. */
  private readonly slice = this.checkSlice.bind(this);

  constructor(
    item: TextDocumentItem,
    private readonly host: DocumentHost,
  ) {
    ({ uri: this.uri, version: this.version, languageId: this.languageId } = item);
    this.lines = new Lines(item.text);
  }

  /** Holds back checking, and with it the answers to requests, until `checkWith`. A document starts out so. */
  pause(): void {
    this.state = 'paused';
  }

  /** With no engine, the document has no findings. */
  checkWith(engine: Engine | undefined, view = PLAIN_VIEW, reading = PLAIN_READING): void {
    if (!isDeepStrictEqual(view, this.view)) this.published.doubt();
    this.view = view;
    if (engine !== this.engine || !isDeepStrictEqual(reading, this.reading)) this.checked = undefined;
    this.engine = engine;
    this.reading = reading;
    this.state = 'checking';
    this.check();
  }

  /** Makes the next check start afresh, judge the word being typed, and publish whatever it finds. */
  reset(): void {
    this.checked = undefined;
    this.typing.caret = undefined;
    this.published.forget();
  }

  change(events: readonly TextDocumentContentChangeEvent[], version: number): void {
    this.version = version;
    for (const event of events) {
      const change = {
        ...('range' in event && event.range ? this.lines.spanOf(event.range) : this.whole),
        text: event.text,
      };
      const cause = this.typing.causeOf(change, version, this.follower?.expects(change) ?? false, 'range' in event);
      this.follower?.beforeEdit(change, cause);
      this.typing.follow(change, cause, version);
      this.edit(change);
      this.follower?.afterEdit(change, cause);
    }
    this.check();
  }

  caretLeft(version: number): void {
    this.typing.leftAtVersion = version;
    if (version !== this.version || this.typing.caret === undefined) return;
    this.typing.caret = undefined;
    this.check();
  }

  close(): void {
    this.settle('closed');
    this.checked = undefined;
  }

  /** Resolves once the diagnostics of every edit so far have been published. */
  async settled(): Promise<void> {
    if (this.state === 'paused' || this.state === 'checking')
      await new Promise<void>((resolve) => this.onSettled.push(resolve));
  }

  get isPaused(): boolean {
    return this.state === 'paused';
  }

  get isSettled(): boolean {
    return this.state === 'settled';
  }

  /** Differs whenever the findings do, other than by being shifted along. */
  get revision(): number | undefined {
    return this.checked?.revision;
  }

  get whole(): Span {
    return { start: 0, end: this.lines.length };
  }

  findingsAt(span: Span): readonly Finding[] {
    return withoutIgnored(this.checked?.findingsAt(span) ?? [], this.view.ignored);
  }

  /** What Fix All applies. */
  safeFixes(surroundings: Surroundings): Fix[] {
    const sure = sureFindings(this.findingsAt(this.whole));
    return (this.checked ? safeAtRest(this.checked, sure, surroundings) : []).map(({ fixes }) => fixes[0]);
  }

  /** Those of the sure findings that auto-correct may fix where they stand. */
  safeToCorrect(sure: readonly Finding[]): Finding[] {
    return this.checked ? safeWhileTyping(this.checked, sure) : [];
  }

  private edit(change: TextChange): void {
    const edited = this.lines.rangeOf(change);
    const lineCount = this.lines.count;
    this.lines.replace(change, change.text);
    this.published.noteEdit(
      edited,
      edited.start.line === edited.end.line && this.lines.count === lineCount && !/[\r\n]/.test(change.text),
    );
    try {
      this.checked?.edit(change);
    } catch (fault) {
      this.giveUp(fault);
    }
  }

  private check(): void {
    if (this.state === 'paused') return;
    this.state = 'checking';
    this.host.turns.run(this.slice);
  }

  private checkSlice(): boolean {
    if (this.state !== 'checking') return true;
    try {
      if (this.engine && (!this.checked || this.lines.length > MAX_FILE_SIZE)) {
        this.checked = startReading(this, this.engine, this.reading, (complaint) => this.host.complain([complaint]));
        this.published.doubt();
      }
      this.checked?.setTyping(this.typing.caret);
      if (this.checked && !checkAwhile(this.checked)) return false;
      this.publish();
    } catch (fault) {
      this.giveUp(fault);
      this.publish();
    }
    this.settle('settled');
    this.follower?.afterCheck();
    return true;
  }

  private publish(): void {
    if (this.checked && this.published.holdFor(this.checked.revision)) return;
    const diagnostics = this.findingsAt(this.whole).map((finding) =>
      toDiagnostic(finding, this.lines, this.view.severity),
    );
    if (this.published.replace(diagnostics, this.checked?.revision)) this.host.publish(this, diagnostics);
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
