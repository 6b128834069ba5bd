import type { Habit } from '../../engine';
import type { SourceText } from '../../text/sourceText';
import { holds, touches, type Span } from '../../text/span';
import type { TextEdit } from '../../text/textEdit';
import { follow, isSameCorrection, type Correction } from './fixes';
import { isSeparator, type Cause } from './typing';

/** How many of a document's latest corrections keep their hover, and are watched for an undo. */
const MAX_REMEMBERED = 50;
/** Picking another fix says less against the first than undoing it does. */
const PASSED_OVER_WEIGHT = 0.25;

export type ChoiceKind = 'auto-corrected' | 'picked' | 'retyped' | 'undone' | 'redone' | 'ignored';

/** A correction, and the span where its words now stand. */
export type PlacedCorrection = Span & Correction;

/** Reports what the writer did, with what that adds to the habits. */
export type Note = (how: ChoiceKind, correction: Correction, choices: readonly Habit[]) => void;

interface MadeCorrection extends PlacedCorrection {
  readonly how: ChoiceKind;
  readonly choices: readonly Habit[];
  undone: boolean;
}

export const refusal = ({ typed, meant }: Correction, refused = 1): Habit => ({ typed, meant, taken: 0, refused });
const reversed = (choices: readonly Habit[]): Habit[] =>
  choices.map((each) => ({ ...each, taken: -each.taken, refused: -each.refused }));
const inForce = (made: MadeCorrection): readonly Habit[] => (made.undone ? [refusal(made)] : made.choices);

/** What picking a fix teaches. `first` is the fix that Stet had put first. */
export function choicesOf(picked: Correction, first: Correction | undefined): Habit[] {
  const passedOver = first && !isSameCorrection(first, picked) ? [refusal(first, PASSED_OVER_WEIGHT)] : [];
  return [{ typed: picked.typed, meant: picked.meant, taken: 1, refused: 0 }, ...passedOver];
}

/** A document's latest corrections, followed through later edits to see which of them the writer takes back. */
export class Corrections {
  private made: MadeCorrection[] = [];
  private latest: MadeCorrection | undefined;
  private withdrawn: MadeCorrection | undefined;
  /** Typed words that the writer has put back, in lower case. */
  private readonly kept = new Set<string>();

  constructor(
    private readonly text: SourceText,
    private readonly note: Note,
  ) {}

  /** Stet's own fix says nothing of the writer, and counting it would make a wrong one ever surer. */
  addAutomatic(landed: PlacedCorrection): void {
    this.add({ ...landed, how: 'auto-corrected', choices: [], undone: false });
  }

  /** `first` is the fix that Stet had put first. */
  addChosen(how: 'picked' | 'retyped', landed: PlacedCorrection, first: Correction | undefined): void {
    this.kept.delete(landed.typed.toLowerCase());
    this.add({ ...landed, how, choices: choicesOf(landed, first), undone: false });
  }

  /** Notes that the writer has seen the fixes and gone back to the typed text. */
  addRefused(refused: PlacedCorrection): void {
    this.kept.add(refused.typed.toLowerCase());
    this.add({ ...refused, how: 'picked', choices: [], undone: true });
  }

  /** Makes the next correction take the place of the last, wherever that now stands. */
  withdrawLast(): void {
    this.withdrawn = this.latest;
  }

  /** Whether auto-correct must keep off: the writer put that word back, or it is itself a correction. */
  protects(span: Span): boolean {
    return (
      this.kept.has(this.text.textOf(span).toLowerCase()) ||
      this.made.some((made) => holds(made, span) && this.stands(made))
    );
  }

  /** Stet's own corrections that the text still holds, the latest last. Their spans move with later edits. */
  standing(): PlacedCorrection[] {
    return this.made.filter((made) => made.how !== 'retyped' && this.stands(made));
  }

  standingAt(span: Span): PlacedCorrection | undefined {
    return this.standing().findLast((made) => touches(made, span));
  }

  /** Counts as an undo of one of the standing corrections. */
  noteChangedBack(correction: PlacedCorrection): void {
    const made = this.made.find((each) => each === correction);
    if (made && !made.undone) this.flip(made);
  }

  afterEdit(change: TextEdit, cause: Cause): void {
    if (this.made.length === 0) return;
    const grows = cause !== 'key' || !isSeparator(change);
    this.made = this.made.filter((made) => {
      const effect = follow(made, change, grows);
      if (effect === 'clear' || cause === 'stet') return effect !== 'cut';
      const text = effect === 'inside' ? this.text.textOf(made) : undefined;
      if (text === (made.undone ? made.meant : made.typed)) this.flip(made);
      else if (made.undone && cause === 'undo' && !text) {
        // The undo was only a step on the way back through the typing, and no judgement of the fix.
        this.kept.delete(made.typed.toLowerCase());
        this.note('redone', made, reversed(inForce(made)));
        return false;
      }
      return effect === 'inside';
    });
  }

  private flip(made: MadeCorrection): void {
    const before = inForce(made);
    made.undone = !made.undone;
    this.kept[made.undone ? 'add' : 'delete'](made.typed.toLowerCase());
    this.note(made.undone ? 'undone' : 'redone', made, [...reversed(before), ...inForce(made)]);
  }

  /** A later choice for the same word takes the place of the earlier. */
  private add(made: MadeCorrection): void {
    const earlier =
      this.withdrawn ?? this.made.find(({ start, typed }) => start === made.start && typed === made.typed);
    [this.latest, this.withdrawn] = [made, undefined];
    this.made = [...this.made.filter((each) => each !== earlier), made].slice(-MAX_REMEMBERED);
    this.note(made.undone ? 'undone' : made.how, made, [
      ...reversed(earlier ? inForce(earlier) : []),
      ...inForce(made),
    ]);
  }

  private stands(made: MadeCorrection): boolean {
    return !made.undone && made.end - made.start === made.meant.length && this.text.textOf(made) === made.meant;
  }
}
