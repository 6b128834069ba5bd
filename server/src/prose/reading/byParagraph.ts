import { BlockBuilder } from '../block';
import type { Format } from '../format';
import { LONG_PARAGRAPH_LENGTH } from '../limits';
import { isFull, Lines } from './lines';

/** The last character of a table row or a statement. A long run of such lines may be cut after any of them. */
const ROW_END = /[\\{},;)\]]$/;

/** Adds one paragraph to the open block. It keeps what it needs of earlier ones in `state`, which is plain JSON. */
export type ParagraphReader<State> = (builder: BlockBuilder, start: number, text: string, state: State) => void;

/**
 * A format that is read a paragraph at a time. A paragraph ends with a blank line, or before a line that `opens` one.
 */
export function byParagraph<State>(initial: State, opens: RegExp, read: ParagraphReader<State>): Format {
  const first = JSON.stringify(initial);
  return function* (source, from, saved = first) {
    const state = JSON.parse(saved) as State;
    const lines = new Lines(source);
    const builder = new BlockBuilder();
    let end = from;
    do {
      let line = lines.at(end);
      const { start } = line;
      for (end = line.next; end < source.length && !isLast(end - start, line.text); end = line.next) {
        line = lines.at(end);
        if (opens.test(line.text)) break;
      }
      builder.startBlock(start);
      read(builder, start, source.slice(start, end).replace(/\r(?!\n)/g, '\n'), state);
      builder.endBlock(end);
      const after = JSON.stringify(state);
      if (after !== saved) saved = after;
      yield { end, lookahead: lines.reach - end, blocks: builder.takeBlocks(), state: saved };
    } while (end < source.length);
  };
}

function isLast(length: number, line: string): boolean {
  return line.trim() === '' || isFull(length, line) || (length > LONG_PARAGRAPH_LENGTH && ROW_END.test(line.trimEnd()));
}

/** Whether a paragraph opens with plain words at the margin, which shows that code above it is only not closed yet. */
export function opensWithSentence(text: string): boolean {
  return /^\p{Lu}\p{Ll}*,? \p{L}+,? \p{L}/u.test(text);
}

/** Whether the text that a ParagraphReader was given ends with a blank line. */
export function endsBlank(text: string): boolean {
  return text.slice(text.lastIndexOf('\n', text.length - 2) + 1).trim() === '';
}
