import type { Span } from './span';
import { Partition } from './partition';

/** Offsets are those of the text before this change. */
export interface TextChange extends Span {
  readonly text: string;
}

export interface SourceLine {
  readonly start: number;
  /** Without the line break. */
  readonly text: string;
  /** LF, CRLF or CR. It is empty at the end of the source, and where a long line was cut. */
  readonly lineBreak: string;
  /** The offset after the line break. */
  readonly next: number;
}

interface Chunk {
  start: number;
  readonly text: string;
}

const CHUNK_LENGTH = 4096;
const LINE_BREAK = /[\r\n]/g;

function toChunks(text: string, start: number): Chunk[] {
  const count = Math.max(1, Math.round(text.length / CHUNK_LENGTH));
  const length = Math.ceil(text.length / count);
  return Array.from({ length: count }, (_, index) => ({
    start: start + index * length,
    text: text.slice(index * length, (index + 1) * length),
  }));
}

/** A document's text, kept in chunks because editing one long string would copy all of it at every key. */
export class SourceText {
  length: number;
  private readonly chunks: Partition<Chunk>;
  /** The chunk that was last read, since reading mostly goes on where it stopped. */
  private near: Chunk = { start: 0, text: '' };

  constructor(text: string) {
    this.length = text.length;
    this.chunks = new Partition(toChunks(text, 0));
  }

  edit({ start, end, text }: TextChange): void {
    const { chunks } = this;
    const first = chunks.indexAt(start);
    const last = chunks.indexAt(end);
    const from = chunks.startOf(first);
    const edited =
      chunks.at(first).text.slice(0, start - from) + text + chunks.at(last).text.slice(end - chunks.startOf(last));
    const shift = text.length - (end - start);
    chunks.replace(
      first,
      last + 1,
      edited.length < 2 * CHUNK_LENGTH ? [{ start: from, text: edited }] : toChunks(edited, from),
      shift,
    );
    this.length += shift;
    this.near = { start: from, text: edited };
  }

  slice(start: number, end: number): string {
    const stop = Math.min(end, this.length);
    let text = '';
    while (start + text.length < stop) {
      const chunk = this.chunkAt(start + text.length);
      text += chunk.text.slice(start + text.length - chunk.start, stop - chunk.start);
    }
    return text;
  }

  /** The rest of the line from `start`. It gives up, with no line break, somewhere after `limit` characters. */
  lineFrom(start: number, limit = Infinity): SourceLine {
    let text = '';
    while (start + text.length < this.length && text.length <= limit) {
      const chunk = this.chunkAt(start + text.length);
      const from = start + text.length - chunk.start;
      LINE_BREAK.lastIndex = from;
      if (LINE_BREAK.test(chunk.text)) {
        const at = LINE_BREAK.lastIndex - 1;
        const after = chunk.start + at + 1;
        const isPair = chunk.text[at] === '\r' && this.slice(after, after + 1) === '\n';
        return {
          start,
          text: text + chunk.text.slice(from, at),
          lineBreak: isPair ? '\r\n' : chunk.text[at],
          next: isPair ? after + 1 : after,
        };
      }
      text += chunk.text.slice(from);
    }
    return { start, text, lineBreak: '', next: start + text.length };
  }

  private chunkAt(offset: number): Chunk {
    if (offset < this.near.start || offset >= this.near.start + this.near.text.length) {
      const index = this.chunks.indexAt(offset);
      this.near = { start: this.chunks.startOf(index), text: this.chunks.at(index).text };
    }
    return this.near;
  }
}
