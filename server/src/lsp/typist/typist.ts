import type { Fix, Habit } from '../../engine';
import type { TextChange } from '../../document/checkedDocument';
import type { LogEvent } from '../../store/keystrokeLog';
import type { EditFollower, OpenDocument } from '../openDocument';
import { DEFAULT_SETTINGS, type Settings } from '../../store/settings';
import type { Cause } from '../typing';
import { AutoCorrect } from './autoCorrect';
import { Corrections, type Note, refusal } from './corrections';
import { DocumentLog } from './documentLog';
import { LastTypo } from './lastTypo';
import { type Replacement, isSquiggle, replacementOf } from './mark';
import { type ApplyEdit, OwnEdits } from './ownEdits';
import { Retyping } from './retyping';

export interface TypistHost {
  readonly applyEdit: ApplyEdit;
  /** Without this, an edit could land on text that has moved since. */
  refusesStaleEdits(): boolean;
  safeFixes(document: OpenDocument): Fix[];
  addChoices(choices: readonly Habit[]): void;
  startLog(): (event: LogEvent) => void;
}

/** Works with the writer of one document: makes fixes, sees which are taken or refused, and logs if asked. */
export class Typist implements EditFollower {
  readonly corrections: Corrections;
  private readonly edits: OwnEdits;
  private readonly autoCorrect: AutoCorrect;
  private readonly retyping: Retyping;
  private readonly lastTypo: LastTypo;
  private settings = DEFAULT_SETTINGS;
  private autoCorrects = false;
  private log: DocumentLog | undefined;
  private commands: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly document: OpenDocument,
    private readonly host: TypistHost,
  ) {
    this.corrections = new Corrections(document.lines, this.note.bind(this));
    this.edits = new OwnEdits(document, host.applyEdit);
    this.autoCorrect = new AutoCorrect(document, this.edits, this.corrections);
    this.retyping = new Retyping(document, this.corrections);
    this.lastTypo = new LastTypo(document, this.edits, this.corrections);
  }

  use(settings: Settings): void {
    this.settings = settings;
    this.autoCorrects = settings.enable && settings.autoCorrect && this.host.refusesStaleEdits();
    if (!this.autoCorrects) this.autoCorrect.stop();
    if (settings.enable && settings.keystrokeLog)
      this.log ??= new DocumentLog(this.document, settings, this.host.startLog());
    else this.closeLog();
  }

  closeLog(): void {
    this.log?.close();
    this.log = undefined;
  }

  expects(change: TextChange): boolean {
    return this.edits.expects(change);
  }

  beforeEdit(change: TextChange, cause: Cause): void {
    if (cause === 'key') this.retyping.beforeKey(change);
  }

  afterEdit(change: TextChange, cause: Cause): void {
    this.log?.edit(change, cause);
    this.corrections.afterEdit(change, cause);
    this.retyping.afterEdit(change, cause);
    // Keys can come before the settings that turn it on.
    if (this.autoCorrects || this.document.isPaused) this.autoCorrect.afterEdit(change, cause);
    this.edits.afterEdit(change, cause === 'stet');
  }

  afterCheck(): void {
    this.log?.verdicts();
    this.retyping.afterCheck();
    if (this.autoCorrects) this.autoCorrect.afterCheck(this.settings.lag);
  }

  fixLastTypo(caret: number): Promise<Replacement | undefined> {
    return this.inTurn(() => this.lastTypo.fix(caret));
  }

  /** Gives the number of fixes made. */
  fixAllSure(): Promise<number> {
    return this.inTurn(async () => {
      const { document } = this;
      document.caretLeft(document.version);
      await this.edits.answered();
      await document.settled();
      const changes = this.host.safeFixes(document);
      return changes.length > 0 && (await this.host.applyEdit(document, changes, 'Fix all sure typos'))
        ? changes.length
        : 0;
    });
  }

  /** Call it while the squiggles on `text` still show. */
  noteIgnored(text: string): void {
    const { document } = this;
    const finding = document
      .findingsAt(document.whole)
      .find((each) => each.typed === text && isSquiggle(each) && each.fixes.length > 0);
    const first = finding && replacementOf(document.lines, finding, finding.fixes[0]);
    if (first) this.note('ignored', first, [refusal(first)]);
  }

  private note(...[how, correction, choices]: Parameters<Note>): void {
    this.log?.choice(how, correction);
    if (this.settings.learnHabits && choices.length > 0) this.host.addChoices(choices);
  }

  /** A second press of a key must see what the first did. */
  private inTurn<T>(command: () => Promise<T>): Promise<T> {
    const result = this.commands.then(command);
    this.commands = result.catch(() => undefined);
    return result;
  }
}
