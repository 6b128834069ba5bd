import type { Fix, Habit } from '../../engine';
import { emptyAt } from '../../text/span';
import type { TextEdit } from '../../text/textEdit';
import { AutoCorrect } from './autoCorrect';
import { changeBack } from './changeBack';
import { choicesOf, Corrections, refusal, type ChoiceKind } from './corrections';
import { correctionOf, isSquiggle, wholeWordFixes, type Change, type Correction } from './fixes';
import { LastTypo } from './lastTypo';
import { OwnEdits } from './ownEdits';
import { Renames, type RenameHost } from './renames';
import { repeatsOf, safeFixesOf } from './repeats';
import { Retyping } from './retyping';
import type { TypedDocument } from './typedDocument';
import type { Cause } from './typing';

export interface TypistHost extends RenameHost {
  /** What Fix All applies. */
  safeFixes(): Fix[];
  addChoices(choices: readonly Habit[]): void;
}

export interface TypistSettings {
  readonly autoCorrect: boolean;
  readonly learnHabits: boolean;
  readonly lag: number;
}

export interface TypistLog {
  edit(change: TextEdit, cause: Cause): void;
  verdicts(): void;
  choice(how: ChoiceKind, correction: Correction): void;
  close(): void;
}

/** Works with the writer of one document: makes fixes, sees which are taken or refused, and logs if asked. */
export class Typist {
  readonly corrections: Corrections;
  readonly renames: Renames;
  log: TypistLog | undefined;
  private readonly edits: OwnEdits;
  private readonly autoCorrect: AutoCorrect;
  private readonly retyping: Retyping;
  private readonly lastTypo: LastTypo;
  private settings: TypistSettings = { autoCorrect: false, learnHabits: true, lag: 0 };
  private commands: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly document: TypedDocument,
    private readonly host: TypistHost,
  ) {
    this.corrections = new Corrections(document.text, this.note.bind(this));
    this.edits = new OwnEdits(document.text, host.applyEdit);
    this.autoCorrect = new AutoCorrect(document, this.edits, this.corrections);
    this.retyping = new Retyping(document, this.corrections);
    this.renames = new Renames(document, host, this.note.bind(this));
    this.lastTypo = new LastTypo(document, this.edits, this.corrections, this.renames);
  }

  use(settings: TypistSettings): void {
    this.settings = settings;
    if (!settings.autoCorrect) this.autoCorrect.stop();
  }

  get isAutoCorrecting(): boolean {
    return this.settings.autoCorrect;
  }

  closeLog(): void {
    this.log?.close();
    this.log = undefined;
  }

  /** Whether the change is part of an edit that the typist has asked for. */
  expects(change: TextEdit): boolean {
    return this.edits.expects(change);
  }

  beforeEdit(change: TextEdit, cause: Cause): void {
    if (cause === 'key') this.retyping.beforeKey(change);
  }

  afterEdit(change: TextEdit, cause: Cause): void {
    this.log?.edit(change, cause);
    this.corrections.afterEdit(change, cause);
    this.retyping.afterEdit(change, cause);
    // Keys can come before the settings that turn it on.
    if (this.settings.autoCorrect || this.document.isPaused) this.autoCorrect.afterEdit(change, cause);
    if (this.document.typing.hasManyCarets) this.autoCorrect.stop();
    this.edits.afterEdit(change, cause === 'stet');
  }

  afterCheck(): void {
    this.log?.verdicts();
    this.retyping.afterCheck();
    if (this.settings.autoCorrect) this.autoCorrect.afterCheck(this.settings.lag);
  }

  fixLastTypo(caret: number, goesOn: boolean): Promise<Change | undefined> {
    return this.inTurn(() => this.lastTypo.fix(caret, goesOn));
  }

  changeBack(offset: number | undefined): Promise<Change | undefined> {
    return this.inTurn(() => changeBack(this.document, this.edits, this.corrections, offset));
  }

  /**
   * Makes a fix from the menu that the editor cannot make itself, and tells whether it did. The typed words must still
   * stand at each of `starts`. A fix in an identifier gives what came of renaming it.
   */
  applyPick(starts: readonly number[], picked: Correction, first: Correction): Promise<Change | boolean> {
    return this.inTurn(async () => {
      const { document, renames } = this;
      await this.edits.answered();
      await document.settled();
      const fixes = starts.map((start) => ({ start, end: start + picked.typed.length, text: picked.meant }));
      if (fixes.some((fix) => document.text.textOf(fix) !== picked.typed)) return false;
      const inName = document.findingsAt(emptyAt(starts[0])).find((each) => each.start === starts[0]);
      if (inName && renames.handles(inName)) return (await renames.apply(inName, fixes[0])) ?? false;
      return this.edits.apply(fixes, 'Fix typo', ([landed]) => this.corrections.addChosen('picked', landed, first));
    });
  }

  /** Gives the number of fixes made. They count as one pick. */
  changeAll(correction: Correction): Promise<number> {
    return this.inTurn(async () => {
      await this.edits.answered();
      await this.document.settled();
      const fixes = safeFixesOf(this.document, this.renames, repeatsOf(this.document, correction));
      if (fixes.length === 0 || !(await this.host.applyEdit(fixes, 'Change all'))) return 0;
      this.note('picked', correction, choicesOf(correction, undefined));
      return fixes.length;
    });
  }

  /** Gives the number of fixes made. */
  fixAllSure(): Promise<number> {
    return this.inTurn(async () => {
      const { document } = this;
      document.caretLeft();
      await this.edits.answered();
      await document.settled();
      const changes = this.host.safeFixes();
      return changes.length > 0 && (await this.host.applyEdit(changes, 'Fix all sure typos')) ? changes.length : 0;
    });
  }

  /** Call it while the squiggles on `text` still show. */
  noteIgnored(text: string): void {
    const { document } = this;
    const finding = document
      .findings()
      .find((each) => each.typed === text && isSquiggle(each) && each.fixes.length > 0);
    const first = finding && correctionOf(document.text, wholeWordFixes(document.text, finding)[0]);
    if (first) this.note('ignored', first, [refusal(first)]);
  }

  private note(how: ChoiceKind, correction: Correction, choices: readonly Habit[]): void {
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
