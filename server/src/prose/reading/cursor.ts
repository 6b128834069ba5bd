import type { BlockBuilder } from '../block';
import { addLines } from './inline';
import { matchFrom } from './lines';

/** Moves through a paragraph that is at `start` in the source, adding its prose. Its offsets are those of `text`. */
export class Cursor {
  protected at = 0;

  constructor(
    private readonly builder: BlockBuilder,
    private readonly start: number,
    protected readonly text: string,
  ) {}

  /** Moves past what a sticky pattern matches at the cursor. */
  protected take(pattern: RegExp): RegExpExecArray | null {
    const match = matchFrom(pattern, this.text, this.at);
    this.at += match?.[0].length ?? 0;
    return match;
  }

  /** Adds the text before the next match of a global pattern, or all that is left, and passes the match. */
  protected addUpTo(pattern: RegExp): RegExpExecArray | null {
    const match = matchFrom(pattern, this.text, this.at);
    addLines(this.builder, this.start + this.at, this.text.slice(this.at, match?.index));
    this.at = match ? match.index + match[0].length : this.text.length;
    return match;
  }

  /** Adds `prose` in place of the source from `from` to the cursor. */
  protected standIn(from: number, prose: string): void {
    this.builder.standIn(this.start + from, this.start + this.at, prose);
  }

  /** Ends the block at `from`, and starts the next at the cursor. */
  protected breakBlock(from: number): void {
    this.builder.breakBlock(this.start + from, this.start + this.at);
  }
}
