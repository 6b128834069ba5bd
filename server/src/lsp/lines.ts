import type { Position, Range } from 'vscode-languageserver';
import type { Span } from '../engine/finding';
import { Partition } from '../text/partition';

interface Line {
  start: number;
  /** With its line end; the last line has none. */
  readonly text: string;
}

/**
 * A document's text, for turning positions into offsets and back. The protocol library's TextDocument copies the whole text and
 * shifts every later line on each key. Here a key touches only its own line.
 */
export class Lines {
  length: number;
  private readonly lines: Partition<Line>;

  constructor(text: string) {
    this.length = text.length;
    this.lines = new Partition(splitLines(text, 0));
  }

  get count(): number {
    return this.lines.count;
  }

  text(): string {
    return this.join(0, this.count - 1);
  }

  slice({ start, end }: Span): string {
    const first = this.lines.indexAt(start);
    const from = this.lines.startOf(first);
    return this.join(first, this.lines.indexAt(end)).slice(start - from, end - from);
  }

  /** A position past the end of its line, or of the text, means that end. */
  offsetAt({ line, character }: Position): number {
    if (line >= this.count) return this.length;
    if (line < 0) return 0;
    return this.lines.startOf(line) + Math.max(0, Math.min(character, widthOf(this.lines.at(line))));
  }

  positionAt(offset: number): Position {
    const line = this.lines.indexAt(offset);
    return { line, character: Math.min(offset - this.lines.startOf(line), widthOf(this.lines.at(line))) };
  }

  spanOf(range: Range): Span {
    const [one, other] = [this.offsetAt(range.start), this.offsetAt(range.end)];
    return { start: Math.min(one, other), end: Math.max(one, other) };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  replace({ start, end }: Span, text: string): void {
    // From one character back, because a new LF may join the CR that ends the line before.
    const first = this.lines.indexAt(start - 1);
    const last = this.lines.indexAt(end);
    const from = this.lines.startOf(first);
    const old = this.join(first, last);
    const lines = splitLines(old.slice(0, start - from) + text + old.slice(end - from), from);
    // What follows the last line end is the next line, which we already have.
    if (last < this.count - 1) lines.pop();
    const shift = text.length - (end - start);
    this.lines.replace(first, last + 1, lines, shift);
    this.length += shift;
  }

  private join(first: number, last: number): string {
    let text = '';
    for (let line = first; line <= last; line++) text += this.lines.at(line).text;
    return text;
  }
}

function splitLines(text: string, from: number): Line[] {
  const lines: Line[] = [];
  let start = 0;
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text); start = lineEnd.lastIndex) {
    lines.push({ start: from + start, text: text.slice(start, lineEnd.lastIndex) });
  }
  lines.push({ start: from + start, text: text.slice(start) });
  return lines;
}

function widthOf({ text }: Line): number {
  if (text.endsWith('\r\n')) return text.length - 2;
  return text.endsWith('\n') || text.endsWith('\r') ? text.length - 1 : text.length;
}
