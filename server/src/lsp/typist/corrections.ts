import type { Habit, Span } from '../../engine';
import type { TextChange } from '../../document/checkedDocument';
import type { Correction } from '../../store/habits';
import type { ChoiceKind } from '../../store/keystrokeLog';
import type { Lines } from '../lines';
import { isSeparator, type Cause } from '../typing';
import { follow, holds, type Mark, type Replacement } from './mark';

/** How many of a document's latest corrections keep their hover, and are watched for an undo. */
const MOST_REMEMBERED = 50;
/** Picking another fix says less against the first than undoing it does. */
const PASSED_OVER = 0.25;

/** Reports what the writer did, with what that adds to the habits. */
export type Note = (how: ChoiceKind, correction: Correction, choices: readonly Habit[]) => void;

interface Made extends Mark, Correction {
  readonly how: ChoiceKind;
  readonly choices: readonly Habit[];
  undone: boolean;
}

export const refusal = ({ typed, meant }: Correction, refused = 1): Habit => ({ typed, meant, taken: 0, refused });
const reversed = (choices: readonly Habit[]): Habit[] =>
  choices.map((each) => ({ ...each, taken: -each.taken, refused: -each.refused }));
const inForce = (made: Made): readonly Habit[] => (made.undone ? [refusal(made)] : made.choices);

/** The corrections lately made in one document, followed through later edits to see which of them the writer takes back. */
export class Corrections {
  private made: Made[] = [];
  private latest: Made | undefined;
  private withdrawn: Made | undefined;
  /** Typed words that the writer has put back, in lower case. */
  private readonly kept = new Set<string>();

  constructor(
    private readonly lines: Lines,
    private readonly note: Note,
  ) {}

  /** Stet's own fix says nothing of the writer, and counting it would make a wrong one ever surer. */
  addAutomatic(landed: Replacement): void {
    this.add({ ...landed, how: 'auto-corrected', choices: [], undone: false });
  }

  /** `first` is the fix that Stet had put first. */
  addChosen(how: 'picked' | 'retyped', landed: Replacement, first: Correction | undefined): void {
    const { typed, meant } = landed;
    const passedOver = first && (first.typed !== typed || first.meant !== meant) ? [refusal(first, PASSED_OVER)] : [];
    this.kept.delete(typed.toLowerCase());
    this.add({ ...landed, how, choices: [{ typed, meant, taken: 1, refused: 0 }, ...passedOver], undone: false });
  }

  /** For a writer who has seen the fixes and gone back to the typed text at `span`. */
  addRefused(span: Span, { typed, meant }: Correction): void {
    this.kept.add(typed.toLowerCase());
    this.add({ start: span.start, end: span.end, typed, meant, how: 'picked', choices: [], undone: true });
  }

  /** Makes the next correction take the place of the last, wherever that now stands. */
  withdrawLast(): void {
    this.withdrawn = this.latest;
  }

  /** Whether auto-correct must keep off: the writer put that word back, or it is itself a correction. */
  protects(replacement: Replacement): boolean {
    return (
      this.kept.has(replacement.typed.toLowerCase()) ||
      this.made.some((made) => holds(made, replacement) && this.stands(made))
    );
  }

  standingAt(offset: number): Replacement | undefined {
    return this.made.findLast(
      (made) => made.how !== 'retyped' && made.start <= offset && offset <= made.end && this.stands(made),
    );
  }

  afterEdit(change: TextChange, cause: Cause): void {
    if (this.made.length === 0) return;
    const grows = cause !== 'key' || !isSeparator(change);
    this.made = this.made.filter((made) => {
      const effect = follow(made, change, grows);
      if (effect === 'clear' || cause === 'stet') return effect !== 'cut';
      const text = effect === 'inside' ? this.lines.slice(made) : undefined;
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

  private flip(made: Made): void {
    const before = inForce(made);
    made.undone = !made.undone;
    this.kept[made.undone ? 'add' : 'delete'](made.typed.toLowerCase());
    this.note(made.undone ? 'undone' : 'redone', made, [...reversed(before), ...inForce(made)]);
  }

  /** A later choice for the same word takes the place of the earlier. */
  private add(made: Made): void {
    const twin = this.withdrawn ?? this.made.find(({ start, typed }) => start === made.start && typed === made.typed);
    [this.latest, this.withdrawn] = [made, undefined];
    this.made = [...this.made.filter((each) => each !== twin), made].slice(-MOST_REMEMBERED);
    this.note(made.undone ? 'undone' : made.how, made, [...reversed(twin ? inForce(twin) : []), ...inForce(made)]);
  }

  private stands(made: Made): boolean {
    return made.end - made.start === made.meant.length && this.lines.slice(made) === made.meant;
  }
}
