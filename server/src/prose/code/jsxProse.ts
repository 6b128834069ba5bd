import { OPAQUE } from '../../engine/finding';
import type { Paragraphs } from '../reading/byLine';
import { ADDRESS, ENTITY, type InlineRule, rule } from '../reading/inline';
import type { SourceLine } from '../../text/sourceText';
import type { ElementMark } from './elementScanner';

/** Noncharacters, which no text holds, take the place of tags and expressions until their paragraph is whole. */
const MASKS = { silent: '\uFDD0', opens: '\uFDD1', closes: '\uFDD2', space: '\uFDD3', gap: '\uFDD4', opaque: OPAQUE };
const { silent, opens, closes, space, gap } = MASKS;
const ANY_MASK = `[${Object.values(MASKS).join('')}]`;

const MARKUP: readonly InlineRule[] = [
  // A line break beside a tag makes no space in JSX, so two phrases with nothing else between them are two items.
  rule('break', new RegExp(String.raw`${closes}${silent}*(?:\r?\n\s*)?${opens}`, 'g')),
  rule('silent', new RegExp(String.raw`(?<=${ANY_MASK})\r?\n\s*(?=[,.;:!?)])|[${silent}${opens}${closes}]`, 'g')),
  rule('space', new RegExp(space, 'g')),
  rule('gap', new RegExp(gap, 'g')),
  rule('opaque', new RegExp(OPAQUE, 'g')),
  ENTITY,
  ADDRESS,
];

/** Gathers what one line holds of the text of JSX, so that a sentence goes on past the tags and expressions in it. */
export class JsxProse {
  private from = 0;
  private masked = '';

  constructor(
    private readonly line: SourceLine,
    private readonly paragraphs: Paragraphs,
  ) {}

  text(from: number, to: number): void {
    this.add(from, this.line.text.slice(from, to));
  }

  mark(mark: ElementMark, at: number): void {
    if (mark !== 'block') return this.add(at, MASKS[mark]);
    this.flush();
    this.paragraphs.end();
  }

  flush(): void {
    const { line, masked: text } = this;
    this.paragraphs.addPart({ start: line.start + this.from, text, line, rules: MARKUP, language: 'html' });
    this.masked = '';
  }

  private add(at: number, text: string): void {
    if (this.masked === '') this.from = at;
    // A tag that starts a line may already have its mask.
    if (at < this.from + this.masked.length) this.masked = this.masked.slice(0, at - this.from);
    this.masked = this.masked.padEnd(at - this.from, silent) + text;
  }
}
