import { BlockBuilder, type Guard } from '../block';
import type { Format } from '../format';
import type { Language } from '../languages';
import type { SourceLine } from '../../text/sourceText';
import { addInline, type InlineRule } from './inline';
import { isFull, Lines } from './lines';

/** A stretch of one line, or of several up to `line`. Its text is as long as its source. */
interface OpenParagraph {
  readonly start: number;
  text: string;
  line: SourceLine;
  readonly rules: readonly InlineRule[];
  readonly guard?: Guard;
  readonly language?: Language;
}

/** Gathers stretches of lines into paragraphs. A paragraph ends at the first line that adds nothing to it. */
export class Paragraphs {
  readonly builder = new BlockBuilder();
  /** Whether the present line has added to a paragraph that began above it. */
  wasContinued = false;
  /** The end of the last line that a reader has dealt with, when it takes several at once. */
  takenTo = 0;
  /** The names in the code of the present line. */
  names = '';
  private open: OpenParagraph | undefined;

  /** Adds part of a line. What lies between it and the paragraph's last part is markup. */
  add(line: SourceLine, from: number, to: number, rules: readonly InlineRule[], guard?: Guard): void {
    this.addPart({ start: line.start + from, text: line.text.slice(from, to), line, rules, guard });
  }

  /** As `add`, for text that may differ from the source where it holds markup. */
  addPart(part: OpenParagraph): void {
    const { line, rules } = part;
    const text = part.text.trim();
    if (text === '') return;
    const start = part.start + part.text.length - part.text.trimStart().length;
    const { open } = this;
    if (open && open.line !== line && open.rules === rules && !isFull(open.text.length, open.line.text)) {
      const gap = start - open.start - open.text.length;
      open.text += open.line.lineBreak.replace(/\r$/, '\n').padEnd(gap) + text;
      open.line = line;
      this.wasContinued = true;
    } else {
      this.end();
      this.open = { start, text, line, rules, guard: part.guard, language: part.language };
    }
  }

  /** Adds part of a line as a paragraph of its own. */
  addAlone(line: SourceLine, from: number, to: number, rules: readonly InlineRule[], guard?: Guard): void {
    this.end();
    this.add(line, from, to, rules, guard);
    this.end();
  }

  end(): void {
    const { builder, open } = this;
    if (!open) return;
    builder.startBlock(open.start);
    addInline(builder, open.start, open.text, open.rules);
    builder.endBlock(open.start + open.text.length, open.guard, open.language);
    this.open = undefined;
  }

  endLine(line: SourceLine): void {
    if (this.open?.line !== line) this.end();
  }
}

/**
 * Reads one line. It keeps what it needs of earlier lines in `state`, which is plain JSON, and may look ahead through
 * `lines`.
 */
export type LineReader<State> = (line: SourceLine, state: State, paragraphs: Paragraphs, lines: Lines) => void;

/** A format that is read a line at a time, and can restart at every line that does not continue a paragraph. */
export function byLine<State>(initial: State, read: LineReader<State>): Format {
  const first = JSON.stringify(initial);
  return function* (source, start, saved = first) {
    const state = JSON.parse(saved) as State;
    const lines = new Lines(source);
    const paragraphs = new Paragraphs();
    let blocks = paragraphs.builder.takeBlocks();
    let names = '';
    for (let at = start; at < source.length;) {
      const before = JSON.stringify(state);
      // Equal states share one string.
      if (before !== saved) saved = before;
      const line = lines.at(at);
      paragraphs.wasContinued = false;
      paragraphs.names = '';
      read(line, state, paragraphs, lines);
      paragraphs.endLine(line);
      blocks = blocks.concat(paragraphs.builder.takeBlocks());
      if (at > start && !paragraphs.wasContinued) {
        yield {
          end: at,
          lookahead: lines.reach - at,
          blocks: blocks.filter((block) => block.start < at),
          state: saved,
          names,
        };
        names = '';
        blocks = blocks.filter((block) => block.start >= at);
      }
      names += paragraphs.names;
      at = Math.max(line.next, paragraphs.takenTo);
    }
    paragraphs.end();
    yield { end: source.length, lookahead: 0, blocks: blocks.concat(paragraphs.builder.takeBlocks()), names };
  };
}
