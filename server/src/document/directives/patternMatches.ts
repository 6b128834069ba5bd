import { Marks } from '../../text/marks';
import type { SourceText } from '../../text/sourceText';
import type { Span } from '../../text/span';
import { growthOf, moved, type TextEdit } from '../../text/textEdit';

/** Does the work, unless it takes longer than that. False if it was stopped. */
export type TimeLimit = (milliseconds: number, work: () => void) => boolean;

interface Match {
  start: number;
  readonly length: number;
}

/** After a key, matches are sought that start this near to it, and end within as much again. */
const NEIGHBOURHOOD = 1000;

/** Where one of the user's patterns matches in a document. */
export class PatternMatches {
  private readonly matches = new Marks<Match>();

  constructor(
    readonly pattern: RegExp,
    private readonly text: SourceText,
  ) {}

  overlaps({ start, end }: Span): boolean {
    const last = this.matches.before(end);
    return last !== undefined && last.start + last.length > start;
  }

  /** A match that holds the edit grows or shrinks with it. True if the edit took the start of a match away. */
  edit(edit: TextEdit): boolean {
    const { count } = this.matches;
    this.matches.replace(edit, [], growthOf(edit));
    const last = this.matches.before(edit.start);
    const match = last && { start: last.start, end: last.start + last.length };
    if (match && match.end > edit.start) {
      const { start } = match;
      const end = match.end >= edit.end ? moved(match, edit).end : edit.start;
      this.matches.replace({ start, end: edit.start }, [{ start, length: end - start }]);
    }
    return this.matches.count < count;
  }

  /** True if the matches have changed. */
  searchAll(whole: string): boolean {
    return this.keep({ start: 0, end: Infinity }, this.search(whole, 0, 0));
  }

  /** A match that crosses an edge of the neighbourhood is kept as it is. True if the matches have changed. */
  searchNear(edited: Span): boolean {
    const near = { start: Math.max(0, edited.start - NEIGHBOURHOOD), end: edited.end + NEIGHBOURHOOD };
    const [entering, leaving] = [this.matches.before(near.start), this.matches.before(near.end)];
    const start = Math.max(near.start, entering ? entering.start + entering.length : 0);
    const isLeft = leaving !== undefined && leaving.start + leaving.length > near.end;
    const end = isLeft ? leaving.start : near.end;
    if (start >= end) return false;
    const limit = isLeft
      ? end
      : (this.matches.within({ start: end, end: end + NEIGHBOURHOOD })[0]?.start ?? end + NEIGHBOURHOOD);
    // The text around is there for `^`, `\b` and lookbehind.
    const offset = Math.max(0, start - NEIGHBOURHOOD);
    const found = this.search(this.text.slice(offset, limit + NEIGHBOURHOOD), offset, start);
    return this.keep(
      { start, end },
      found.filter((match) => match.start < end && match.start + match.length <= limit),
    );
  }

  private search(text: string, offset: number, from: number): Match[] {
    const found: Match[] = [];
    const pattern = Object.assign(new RegExp(this.pattern), { lastIndex: from - offset });
    for (const match of text.matchAll(pattern))
      if (match[0] !== '') found.push({ start: offset + match.index, length: match[0].length });
    return found;
  }

  private keep(span: Span, found: readonly Match[]): boolean {
    const held = this.matches.within(span);
    if (
      held.length === found.length &&
      held.every(({ start, length }, i) => start === found[i].start && length === found[i].length)
    )
      return false;
    this.matches.replace(span, found);
    return true;
  }
}
