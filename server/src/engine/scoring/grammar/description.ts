import { MAX_WORDSTRING_LENGTH, NONE } from '../../tables';
import { sectionText } from '../../kernel';
import type { Cover } from './cover';

export interface Segment {
  /** The segment is the terms from `start` up to `end`. */
  start: number;
  end: number;
  /** The labels of its phrases, or the tag of a word that makes none. */
  label: string;
}

export interface Description {
  /** The tag of each term. It is empty for those that the parser passes over, such as quotation marks. */
  tags: string[];
  segments: Segment[];
}

export function describeCover(cover: Cover, termCount: number): Description {
  const { words, sections } = cover.parser;
  const labelNames = sectionText(sections.labelNames).split(' ');
  const tags = new Array<string>(termCount).fill('');
  for (let position = 0; position < words.length; position++)
    tags[words.sources[position]] = words.tagLexicon.names[cover.tag(position)];

  const segments: Segment[] = [];
  for (let phrase = cover.first; phrase < MAX_WORDSTRING_LENGTH; phrase++) {
    const end = words.sources[cover.starts[phrase + 1] - 1] + 1;
    const label = cover.labels[phrase] === NONE ? tags[end - 1] : labelNames[cover.labels[phrase]];
    const last = segments.at(-1);
    if (last && !cover.breaks[phrase]) Object.assign(last, { end, label: `${last.label} ${label}` });
    else segments.push({ start: last?.end ?? words.sources[0], end, label });
  }
  return { tags, segments };
}
