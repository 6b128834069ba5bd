import type { MarkdownParser } from '@lezer/markdown';
import { OPAQUE } from '../../engine/finding';
import type { BlockBuilder } from '../block';
import { MAX_INLINE_LENGTH, MAX_INLINE_MARKS } from '../limits';
import { addEntity, addLines, addTag, namesTarget } from '../reading/inline';
import { type InlineElement, nameOf, nextMark, parseInline } from './inlineSyntax';

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** Adds the blocks of a paragraph, heading or cell that is at `start` in the source. */
export function addInlineText(dialect: MarkdownParser, builder: BlockBuilder, start: number, text: string): void {
  const writer = new ProseWriter(builder, start, text);
  builder.startBlock(start);
  for (let from = 0; from < text.length;) {
    const stretch = firstStretch(text.slice(from, from + MAX_INLINE_LENGTH + 1));
    writer.addContent(from, from + stretch.length, parseInline(dialect, stretch, from));
    from += stretch.length;
  }
  builder.endBlock(start + text.length);
}

/** All of the text if it is within the limits, and else as many lines or words as are. */
function firstStretch(text: string): string {
  if (text.length <= MAX_INLINE_MARKS) return text;
  let end = 0;
  for (let marks = 0; marks < MAX_INLINE_MARKS && end < text.length; marks++) end = nextMark(text, end) + 1;
  const allowed = text.slice(0, Math.min(end, MAX_INLINE_LENGTH));
  if (allowed.length === text.length) return text;
  const cut = [allowed.search(/\r?\n[^\n]*$/), allowed.lastIndexOf(' ')].find((at) => at > allowed.length / 2);
  return allowed.slice(0, cut);
}

/** Turns inline elements into prose. Its offsets are those of `text`. */
class ProseWriter {
  constructor(
    private readonly builder: BlockBuilder,
    private readonly start: number,
    private readonly text: string,
  ) {}

  addContent(from: number, to: number, elements: readonly InlineElement[]): void {
    let at = from;
    for (const element of elements) {
      if (element.from < from || element.to > to) continue;
      this.addText(at, element.from);
      this.addElement(element);
      at = element.to;
    }
    this.addText(at, to);
  }

  private addText(from: number, to: number): void {
    addLines(this.builder, this.start + from, this.text.slice(from, to));
  }

  private addElement(element: InlineElement): void {
    const { from, to, children } = element;
    switch (nameOf(element)) {
      case 'Emphasis':
      case 'StrongEmphasis':
      case 'Strikethrough':
        return this.builder.enclose(() =>
          this.addContent(children[0].to, children[children.length - 1].from, children),
        );
      case 'Link':
      case 'Image':
        return this.addLink(element);
      case 'Wikilink':
        return this.addWikilink(element);
      case 'Brackets':
        return this.addText(from, to);
      case 'Escape':
        return this.standIn(from, to, this.text[from + 1]);
      case 'Entity':
        return addEntity(this.builder, this.start + from, this.text.slice(from, to));
      case 'HTMLTag':
        return addTag(this.builder, this.start + from, this.text.slice(from, to));
      case 'Comment':
      case 'Silent':
        return;
      default:
        return this.builder.opaque(this.start + from, this.start + to, this.text.slice(from, to));
    }
  }

  private addLink(link: InlineElement): void {
    const { from, to, children } = link;
    const [opening, closing] = children.filter((child) => nameOf(child) === 'LinkMark');
    const addLabel = (): void => this.addContent(opening.to, closing.from, children);
    const before = this.text[from - 1] ?? '';
    const isOwnLabel = closing.to === to || this.text.slice(closing.to, to) === '[]';
    if (nameOf(link) === 'Image') {
      // What describes an image is no part of the sentence around it.
      this.standIn(from, opening.to, isOwnLabel ? `${OPAQUE} [` : `${OPAQUE} `);
      addLabel();
      this.standIn(closing.from, to, isOwnLabel ? `] ${OPAQUE}` : ` ${OPAQUE}`);
    } else if (isOwnLabel || (this.text[closing.to] === '[' && WORD_CHARACTER.test(before))) {
      // These may be plain brackets, as in "item[s]" or "cells[row][column]". They also keep a label from being fixed.
      this.standIn(from, opening.to, '[');
      addLabel();
      this.standIn(closing.from, to, ']');
    } else {
      if (before === ')' || before === ']') this.standIn(from, opening.to, ' ');
      if (namesTarget(this.text.slice(opening.to, closing.from), this.text.slice(closing.to, to)))
        this.standIn(opening.to, to, OPAQUE);
      else this.builder.enclose(addLabel);
    }
  }

  /** The target is a name. What follows a bar is shown in its place, except in an embed, where it gives a size. */
  private addWikilink({ from, to }: InlineElement): void {
    const shown = from + this.text.slice(from, to).indexOf('|') + 1;
    if (shown === from || this.text[from] === '!') this.standIn(from, to, OPAQUE);
    else this.builder.enclose(() => this.addText(shown, to - ']]'.length));
  }

  private standIn(from: number, to: number, prose: string): void {
    this.builder.standIn(this.start + from, this.start + to, prose);
  }
}
