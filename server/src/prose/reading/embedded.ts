import type { Block } from '../block';
import type { Format, Section, Source } from '../format';
import type { Language } from '../languages';
import { type SourceLine, SourceText } from '../../text/sourceText';

/** No mark that ends an embedded text is longer than this. */
const MAX_CLOSING_LENGTH = 16;

/** A source that ends where a pattern first matches in a line. It finds the place only when it is read that far. */
class SourceUpTo implements Source {
  length: number;

  constructor(
    private readonly source: Source,
    private readonly closing: RegExp,
  ) {
    this.length = source.length;
  }

  slice(start: number, end: number): string {
    return this.source.slice(start, Math.min(end, this.length));
  }

  lineFrom(start: number, limit = Infinity): SourceLine {
    const line = this.source.lineFrom(start, limit + MAX_CLOSING_LENGTH);
    const end = line.text.search(this.closing);
    if (end < 0 || end > limit) return line;
    this.length = start + end;
    return { start, text: line.text.slice(0, end), lineBreak: '', next: this.length };
  }
}

export interface Embedding {
  /** It must read a line at a time. */
  readonly format: Format;
  readonly language: Language;
  readonly closing: RegExp;
}

/** Reads text in another language, such as a page's script, up to the mark that closes it. Its last state is none. */
export function* readEmbedded(
  { format, language, closing }: Embedding,
  source: Source,
  start: number,
  state?: string,
): Generator<Section> {
  for (const section of format(new SourceUpTo(source, closing), start, state)) {
    const blocks = section.blocks.map((block) => ({ ...block, language: block.language ?? language }));
    yield { ...section, blocks, lookahead: section.lookahead + MAX_CLOSING_LENGTH };
  }
}

/** Reads all of a text in another language that is at `start` in the source. */
export function readWhole(
  format: Format,
  language: Language,
  text: string,
  start = 0,
): { blocks: Block[]; names: string } {
  const whole = { blocks: [] as Block[], names: '' };
  for (const { blocks, names = '' } of format(new SourceText(text), 0)) {
    whole.names += names;
    for (const block of blocks)
      whole.blocks.push({
        ...block,
        start: start + block.start,
        end: start + block.end,
        language: block.language ?? language,
      });
  }
  return whole;
}
