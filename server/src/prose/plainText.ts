import { BlockBuilder } from './block';
import type { Section, Source } from './format';
import { addInline, COLUMN_GAP, type InlineRule, rule } from './reading/inline';
import { isFull } from './reading/lines';
import type { SourceLine } from '../text/sourceText';

/** Indentation, and the marks of quoted mail. */
const MARGIN = /^[\s>]*/;
const BULLET = /^(?:[-*+•‣◦]|\d{1,3}[.)])[ \t]+/;
const STYLE = '(?:[bius]|em|strong|font)';
const ATTRIBUTES = String.raw`(?:\s+[\w:.-]+=(?:"[^"<>]*"|'[^'<>]*'|[^\s"'<>]+)){0,20}`;
/** A file of any format may be read as plain text, so the tags and braces that most formats use are set apart. */
const MARKUP: readonly InlineRule[] = [
  COLUMN_GAP,
  // Styles, as subtitles have them. One that holds no text is a placeholder.
  rule(
    'silent',
    new RegExp(
      String.raw`(?:<${STYLE}${ATTRIBUTES}>|\{[biu]\})(?=[^\s,;])|<\/${STYLE}>|\{\/[biu]\}|\{\\[^{}\n]*\}`,
      'gi',
    ),
  ),
  // Any other tag. Those of WebVTT may hold a speaker or a time.
  rule('gap', new RegExp(String.raw`<\/?[a-zA-Z][\w:.-]{0,40}${ATTRIBUTES}\s*\/?>|<v [^<>\n]+>|<[\d:.]+>`, 'g')),
  // A template's tag, and a placeholder. What a command or a key has in braces is its text.
  rule('gap', /\{\{[^{}]*\}\}+|\{%[^{}]*%\}|[$#%]\{[^{}]*\}|(?<!\\\w{1,40}|=)\{(?![A-Z][a-z]+\})[^\s{}]*\}/g),
  rule('gap', /(?:\\\w{1,40})?\{+|\}+/g),
];
const UNDERLINE = /^[-=~^*#_+]{3,}\s*$/;

/** Paragraphs end at blank lines and underlines, and before list bullets. */
export function* plainText(source: Source, start: number): Generator<Section> {
  let end = start;
  do {
    const section = readParagraph(source, end);
    yield section;
    end = section.end;
  } while (end < source.length);
}

function readParagraph(source: Source, start: number): Section {
  let line = source.lineFrom(start);
  let content = withoutPrefix(line, MARGIN);
  while (isDivider(content) && line.next < source.length) {
    line = source.lineFrom(line.next);
    content = withoutPrefix(line, MARGIN);
  }
  content = withoutPrefix(content, BULLET);

  const builder = new BlockBuilder();
  const blockStart = content.start;
  builder.startBlock(blockStart);
  for (;;) {
    addInline(builder, content.start, content.text, MARKUP);
    const textEnd = content.start + content.text.length;
    const finish = (end: number, lookahead: number): Section => {
      builder.endBlock(textEnd);
      return { end, lookahead, blocks: builder.takeBlocks() };
    };
    if (isFull(textEnd - blockStart, content.text)) return finish(line.next, 0);

    line = source.lineFrom(line.next);
    content = withoutPrefix(line, MARGIN);
    if (isDivider(content)) return finish(line.next, 0);
    if (BULLET.test(content.text)) return finish(line.start, line.next - line.start);
    if (content.start === line.start) builder.lineBreak(textEnd, content.start);
    else builder.standIn(textEnd, content.start, '\n');
  }
}

function withoutPrefix({ start, text, lineBreak, next }: SourceLine, prefix: RegExp): SourceLine {
  const length = prefix.exec(text)?.[0].length ?? 0;
  return { start: start + length, text: text.slice(length), lineBreak, next };
}

function isDivider({ text }: SourceLine): boolean {
  return text === '' || UNDERLINE.test(text);
}
