import type { Finding } from '../../engine';
import { cover, emptyAt, holds, type Span } from '../../text/span';
import { movedCaret } from '../../text/textEdit';
import type { Corrections, PlacedCorrection } from './corrections';
import { correctionOf, isSquiggle, wholeWordFixes, widened, type Change } from './fixes';
import { MAX_COMMAND_TRIES, type OwnEdits } from './ownEdits';
import type { Renames } from './renames';
import type { TypedDocument } from './typedDocument';

/** A squiggle is just behind the caret if it is within this many characters, on the same line or the one above. */
const JUST_BEHIND = 200;

/** The texts that one typo goes through as the command is repeated. */
interface Cycle {
  readonly start: number;
  /** The text that each fix gives from `start`, and last the original. */
  readonly texts: readonly string[];
  /** What each fix teaches, and where it stands once it is made. */
  readonly corrections: readonly PlacedCorrection[];
  /** Which of the texts stands now. */
  readonly index: number;
}

const spanOf = ({ start, texts, index }: Cycle): Span => ({ start, end: start + texts[index].length });

/** Fix Last Typo: the first fix for the typo at the caret or before it, then the others, then the original. */
export class LastTypo {
  /** A quick second press may report the caret as it was before the fix or after it, so `carets` holds both. */
  private last: { cycle: Cycle; version: number; carets: readonly number[] } | undefined;

  constructor(
    private readonly document: TypedDocument,
    private readonly edits: OwnEdits,
    private readonly corrections: Corrections,
    private readonly renames: Renames,
  ) {}

  /**
   * Gives the change that it made, or undefined if there was nothing to fix. With `goesOn`, the typo that the last
   * press was on stays as it is now, and the one before it is fixed.
   */
  async fix(caret: number, goesOn: boolean): Promise<Change | undefined> {
    await this.ready();
    const continued = this.continued(caret);
    if (continued && !goesOn) return this.repeat(continued, caret);
    let typo = continued ? this.squiggleBefore(continued.start) : await this.typoFor(caret);
    for (let tries = 0; typo && tries < MAX_COMMAND_TRIES; tries++) {
      // A rename may have joined two names into one, so it starts no cycle: the next step could not part them again.
      const change = await (this.renames.handles(typo)
        ? this.renames.apply(typo, typo.fixes[0])
        : this.step(this.cycleOf(typo), caret));
      if (change) return change;
      await this.ready();
      // Another try keeps to this typo, whatever the word at the caret has become meanwhile.
      typo = await this.typoFor(typo.start);
    }
    return undefined;
  }

  private async ready(): Promise<void> {
    await this.document.settled();
    await this.edits.answered();
  }

  private async repeat(from: Cycle, caret: number): Promise<Change | undefined> {
    const stands = (): boolean => this.document.text.textOf(spanOf(from)) === from.texts[from.index];
    for (let tries = 0; tries < MAX_COMMAND_TRIES && stands(); tries++) {
      const change = await this.step(from, caret);
      if (change) return change;
      await this.ready();
    }
    return undefined;
  }

  /** Gives undefined if the editor refused the edit. */
  private async step(from: Cycle, caret: number): Promise<Change | undefined> {
    const { texts, corrections } = from;
    const index = (from.index + 1) % texts.length;
    const fix = { ...spanOf(from), text: texts[index] };
    const position = this.document.text.positionAt(fix.start);
    const onLanded = (): void => this.land({ ...from, index }, [caret, movedCaret(caret, fix)]);
    if (!(await this.edits.apply([fix], 'Fix last typo', onLanded))) return undefined;
    const count = corrections.length;
    return index < count
      ? { typed: texts[count], meant: fix.text, position, how: { kind: 'choice', rank: index + 1, count } }
      : { typed: texts[from.index], meant: fix.text, position, how: { kind: 'back' } };
  }

  private squiggleBefore(offset: number): Finding | undefined {
    return this.document
      .findingsAt({ start: 0, end: offset })
      .findLast((each) => isSquiggle(each) && each.fixes.length > 0 && each.end <= offset);
  }

  private continued(caret: number): Cycle | undefined {
    if (this.last?.version !== this.document.version) return undefined;
    const { cycle, carets } = this.last;
    return holds(spanOf(cycle), emptyAt(caret)) || carets.includes(caret) ? cycle : undefined;
  }

  /** The word at the caret comes first. One that may be a name, or half typed, yields to a squiggle just behind it. */
  private async typoFor(caret: number): Promise<Finding | undefined> {
    const { document } = this;
    const fixable = (span: Span): Finding[] => document.findingsAt(span).filter(({ fixes }) => fixes.length > 0);
    const shown = fixable({ start: 0, end: caret }).findLast(isSquiggle);
    if (shown && shown.end >= caret) return shown;

    const { isResting } = document.typing;
    document.rest(true);
    await document.settled();
    const here = fixable(emptyAt(caret)).at(-1);
    const isFinished = here?.sure && !here.fixes[0].text.startsWith(here.typed);
    const lineOf = (offset: number): number => document.text.positionAt(offset).line;
    const isJustBehind = shown && caret - shown.end <= JUST_BEHIND && lineOf(caret) - lineOf(shown.end) <= 1;
    if (here && (isFinished || !isJustBehind)) return here;
    document.rest(isResting);
    await document.settled();
    return fixable({ start: 0, end: caret }).findLast(isSquiggle);
  }

  private cycleOf(finding: Finding): Cycle {
    const { text } = this.document;
    const fixes = wholeWordFixes(text, finding);
    const span = fixes.reduce<Span>((all, fix) => cover(all, fix), finding);
    return {
      start: span.start,
      texts: [...fixes.map((fix) => widened(text, fix, span).text), text.textOf(span)],
      corrections: fixes.map((fix) => ({
        start: fix.start,
        end: fix.start + fix.text.length,
        ...correctionOf(text, fix),
      })),
      index: fixes.length,
    };
  }

  private land(cycle: Cycle, carets: readonly number[]): void {
    const [first] = cycle.corrections;
    const picked = cycle.corrections.at(cycle.index);
    if (this.last?.cycle.texts === cycle.texts) this.corrections.withdrawLast();
    this.last = { cycle, version: this.document.version, carets };
    if (picked) this.corrections.addChosen('picked', picked, first);
    else this.corrections.addRefused({ ...first, end: first.start + first.typed.length });
  }
}
