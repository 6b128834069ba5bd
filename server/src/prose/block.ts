import { type Finding, OPAQUE, type Span, opaqueFor } from '../engine/finding';
import { lastAtMost } from '../text/partition';
import type { Language } from './languages';

/**
 * - `text` is the source, character for character.
 * - `line-break` is a bare line break of any kind, which a fix may remove.
 * - `stand-in` is prose that stands for markup, which no fix may touch: a decoded entity, OPAQUE, a line break
 *   with its markers.
 */
export type PieceKind = 'text' | 'line-break' | 'stand-in';

/**
 * A stretch of prose and the source that it came from, counted from the block's start. What lies between two pieces is
 * markup.
 */
export interface Piece extends Span {
  readonly kind: PieceKind;
  readonly proseStart: number;
  readonly proseEnd: number;
  /**
   * Whether it is inside marks, like emphasis, that stop working when they hold nothing or have white space on their
   * inner side.
   */
  readonly enclosed: boolean;
}

/**
 * Changes or drops a finding whose fix could break more than the markup beside it, such as a string or a table. Offsets
 * count from the block's start.
 */
export interface Guard {
  (finding: Finding): Finding | undefined;
  /** Whether a word is flagged even if the code uses it as a name. */
  readonly checksNames?: boolean;
}

/** One paragraph of prose with its offset map. The span is its place in the source when it was read. */
export interface Block extends Span {
  readonly prose: string;
  readonly pieces: readonly Piece[];
  readonly guard?: Guard;
  /** The language that it is written in, if that is not the document's: a page's script, a notebook's cell. */
  readonly language?: Language;
  /** Where the source is escaped, gives the text that the writer sees, and the place in it of a block's offset. */
  readonly unescaped?: (offset: number) => { text: string; at: number };
}

const PLAIN_LETTER = /[a-z]/;
const CLOSING_MARK = /^[,.;:?!](?!\w)/;
const LETTER = /\p{L}/u;

/** A space or joiner of no width, or a mark of direction. In a word it is markup, like a line's last soft hyphen. */
const INVISIBLE = String.raw`[\u200B-\u200F\u2060\uFEFF]`;
const MAY_HOLD_INVISIBLE = new RegExp(`${INVISIBLE}|\u00AD`);
const INVISIBLE_IN_WORD = new RegExp(
  String.raw`(?<=\p{sc=Latin})(?:\u00AD(?:\n[ \t]*|$)|${INVISIBLE}+)|(?<!${INVISIBLE})${INVISIBLE}+(?=\p{sc=Latin})`,
  'gu',
);

/** Short blocks without markup share their offset maps, by length. */
const BARE_PIECES = new Array<readonly Piece[] | undefined>(128);

function compacted(pieces: readonly Piece[]): readonly Piece[] {
  const { kind, start, end, enclosed } = pieces[0];
  const isBare = pieces.length === 1 && kind === 'text' && start === 0 && !enclosed && end < BARE_PIECES.length;
  return isBare ? (BARE_PIECES[end] ??= pieces.slice()) : pieces.slice();
}

/** Collects a format's blocks. Offsets are the source's and never go back; source that is passed over is markup. */
export class BlockBuilder {
  private blocks: Block[] = [];
  private pieces: Piece[] = [];
  private prose = '';
  private start = 0;
  private enclosures = 0;
  /** Whether the last text ended in a soft hyphen, so that its word goes on after a line break. */
  private isHyphenated = false;

  startBlock(start: number): void {
    this.start = start;
    this.pieces = [];
    this.prose = '';
    this.isHyphenated = false;
  }

  /** A block with no letter has nothing to check, and is left out. */
  endBlock(end: number, guard?: Guard, language?: Language): void {
    const { start, prose, pieces } = this;
    if (!PLAIN_LETTER.test(prose) && !LETTER.test(prose)) return;
    const block = { start, end, prose, pieces: compacted(pieces) };
    this.blocks.push(guard || language ? { ...block, guard, language } : block);
  }

  /** Adds blocks that another format has read. */
  addBlocks(blocks: readonly Block[]): void {
    for (const block of blocks) this.blocks.push(block);
  }

  /** Ends the block at the markup between the offsets, and starts the next after it. */
  breakBlock(start: number, end: number): void {
    this.endBlock(start);
    this.startBlock(end);
  }

  takeBlocks(): Block[] {
    const { blocks } = this;
    this.blocks = [];
    return blocks;
  }

  text(start: number, text: string): void {
    if (CLOSING_MARK.test(text)) this.partFromMark(start);
    let at = 0;
    if (MAY_HOLD_INVISIBLE.test(text)) {
      for (const { 0: run, index } of text.matchAll(INVISIBLE_IN_WORD)) {
        this.add('text', start + at, start + index, text.slice(at, index));
        at = index + run.length;
      }
    }
    this.add('text', start + at, start + text.length, text.slice(at));
    this.isHyphenated = at > 0 && at === text.length && text.endsWith('\u00AD');
  }

  lineBreak(start: number, end: number): void {
    this.add('line-break', start, end, '\n');
  }

  standIn(start: number, end: number, prose: string): void {
    this.add('stand-in', start, end, prose);
  }

  /** Adds one opaque token for the code, math or address between the offsets, which is `source` if that is given. */
  opaque(start: number, end: number, source = ''): void {
    this.add('stand-in', start, end, opaqueFor(this.prose, source));
  }

  /** Marks the pieces that `addContent` adds as being inside emphasis or a link. */
  enclose(addContent: () => void): void {
    this.enclosures++;
    addContent();
    this.enclosures--;
  }

  /**
   * Puts a token between white space and a closing mark if only markup parts them, since the writer typed no space
   * before the mark.
   */
  private partFromMark(start: number): void {
    const last = this.pieces.at(-1);
    if (!last || !/\s/.test(this.prose.slice(-1))) return;
    const end = this.start + last.end;
    if (last.kind === 'stand-in' && this.prose.endsWith(`${OPAQUE} `)) {
      this.prose = this.prose.slice(0, -1);
      this.pieces[this.pieces.length - 1] = { ...last, proseEnd: last.proseEnd - 1 };
    } else if (end < start) this.opaque(end, start);
  }

  private add(kind: PieceKind, start: number, end: number, prose: string): void {
    if (prose === '' || (this.isHyphenated && prose === '\n')) return;
    this.isHyphenated = false;
    const proseStart = this.prose.length;
    this.prose += prose;
    const enclosed = this.enclosures > 0;
    this.pieces.push({
      kind,
      start: start - this.start,
      end: end - this.start,
      proseStart,
      proseEnd: this.prose.length,
      enclosed,
    });
  }
}

/** The index of the piece that holds the character of prose at `offset`, or of the nearest piece. */
export function pieceIndexAt({ pieces }: Block, offset: number): number {
  return lastAtMost(pieces.length, (index) => pieces[index].proseStart, offset);
}

/**
 * The source of a span of prose that is not empty, counted from the block's start. Markup at either edge is left out.
 */
export function toSourceSpan(block: Block, { start, end }: Span): Span {
  const first = block.pieces[pieceIndexAt(block, start)];
  const last = block.pieces[pieceIndexAt(block, end - 1)];
  return {
    start: first.kind === 'text' ? first.start + start - first.proseStart : first.start,
    end: last.kind === 'text' ? last.start + end - last.proseStart : last.end,
  };
}

/** The place in the prose of a caret that is `offset` characters from the block's start. */
export function toProseOffset({ pieces }: Block, offset: number): number {
  const piece = pieces[lastAtMost(pieces.length, (index) => pieces[index].start, offset)];
  if (offset <= piece.start) return piece.proseStart;
  return piece.kind === 'text' ? Math.min(piece.proseStart + offset - piece.start, piece.proseEnd) : piece.proseEnd;
}
