import type { Span } from '../../engine/finding';
import { lastAtMost } from '../../text/partition';
import type { Block, Guard, Piece } from '../block';

/** A stretch of a cell's text and its span in the JSON: characters that stand there as they are, or one escape. */
interface Run extends Span {
  readonly textStart: number;
  readonly isEscape: boolean;
}

const RUN = /\\u[\da-fA-F]{4}|\\.|[^\\]+/g;

/** The text that a cell's strings spell, and the way back from it to the notebook's JSON. */
export class CellText {
  readonly text: string = '';
  private readonly runs: Run[] = [];

  constructor(json: string, strings: readonly Span[]) {
    for (const string of strings) {
      for (const { 0: run, index } of json.slice(string.start, string.end).matchAll(RUN)) {
        const [start, isEscape] = [string.start + index, run[0] === '\\'];
        this.runs.push({ start, end: start + run.length, textStart: this.text.length, isEscape });
        this.text += isEscape ? (JSON.parse(`"${run}"`) as string) : run;
      }
    }
  }

  /** Moves a block of the text to the JSON. Its escapes become stand-ins, so that no fix rewrites them. */
  place(block: Block): Block {
    const start = this.startOf(block.start);
    const pieces = block.pieces.flatMap((piece) =>
      this.split(piece, block.start).map((part) => ({ ...part, start: part.start - start, end: part.end - start })),
    );
    const unescaped = (offset: number): { text: string; at: number } => ({
      text: this.text,
      at: this.textOffsetOf(start + offset),
    });
    return { ...block, start, end: this.endOf(block.end), pieces, guard: escaping(block.guard), unescaped };
  }

  private split(piece: Piece, base: number): Piece[] {
    const [from, to] = [base + piece.start, base + piece.end];
    if (piece.kind !== 'text') return [{ ...piece, kind: 'stand-in', start: this.startOf(from), end: this.endOf(to) }];
    const parts: Piece[] = [];
    for (let at = from, index = this.runIndexAt(from); at < to; index++) {
      const next = Math.min(to, this.runs[index + 1]?.textStart ?? to);
      parts.push({
        kind: this.runs[index].isEscape ? 'stand-in' : 'text',
        start: this.startOf(at),
        end: this.endOf(next),
        proseStart: piece.proseStart + at - from,
        proseEnd: piece.proseStart + next - from,
        enclosed: piece.enclosed,
      });
      at = next;
    }
    return parts;
  }

  /** Where the character at an offset of the text starts in the JSON. */
  private startOf(offset: number): number {
    const { start, textStart } = this.runs[this.runIndexAt(offset)];
    return start + offset - textStart;
  }

  /** Where the character before an offset of the text ends in the JSON. */
  private endOf(offset: number): number {
    const { start, end, textStart, isEscape } = this.runs[this.runIndexAt(offset - 1)];
    return isEscape ? end : start + offset - textStart;
  }

  private textOffsetOf(jsonOffset: number): number {
    const { runs } = this;
    const { start, textStart } = runs[lastAtMost(runs.length, (index) => runs[index].start, jsonOffset)];
    return textStart + jsonOffset - start;
  }

  private runIndexAt(offset: number): number {
    return lastAtMost(this.runs.length, (index) => this.runs[index].textStart, offset);
  }
}

/** Writes each fix as JSON does. */
function escaping(guard: Guard = (finding) => finding): Guard {
  return (found) => {
    const finding = guard(found);
    const fixes = finding?.fixes.map((fix) => ({ ...fix, text: JSON.stringify(fix.text).slice(1, -1) }));
    return finding && fixes && { ...finding, fixes };
  };
}
