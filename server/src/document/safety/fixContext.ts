import type { Finding, Fix } from '../../engine';
import { toProseOffset } from '../../prose/block';
import { type Language, languageOf } from '../../prose/languages';
import type { CheckedDocument } from '../checkedDocument';

/** How many characters on either side of a fix are looked at, so that a fix costs the same in any size of text. */
export const REACH = 1000;
const LINE_BREAK = /\r\n?|\n/;

/** The text on either side of a finding's start. */
export interface Sides {
  readonly before: string;
  readonly after: string;
}

/** A finding's first fix with the text around it, which is what the rules of safety look at. */
export interface FixContext {
  readonly finding: Finding;
  readonly fix: Fix;
  /** The language that the finding's own paragraph is written in. */
  readonly language: Language | undefined;
  /** The prose of the paragraph, in which markup is gone. */
  readonly prose: Sides;
  /** The source, over several lines. */
  readonly source: Sides;
  /** The source of the finding's own line. */
  readonly line: Sides;
  /** The source lines around it, nearest first. */
  readonly above: readonly string[];
  readonly below: readonly string[];
}

export function contextOf(document: CheckedDocument, finding: Finding): FixContext {
  const { start, end, fixes } = finding;
  const [block] = document.blocksAt({ start: start + 1, end: Math.max(start + 1, end - 1) });
  const at = toProseOffset(block, start - block.start);
  const shown = block.unescaped?.(start - block.start);
  const source = shown
    ? around(shown.text, shown.at)
    : { before: document.slice(start - REACH, start), after: document.slice(start, start + REACH) };
  const [before, ...above] = source.before.split(LINE_BREAK).reverse();
  const [after, ...below] = source.after.split(LINE_BREAK);
  return {
    finding,
    fix: fixes[0],
    language: block.language ?? languageOf(document.languageId),
    prose: around(block.prose, at),
    source,
    line: { before, after },
    above,
    below,
  };
}

function around(text: string, at: number): Sides {
  return { before: text.slice(Math.max(0, at - REACH), at), after: text.slice(at, at + REACH) };
}

/** The text on either side, as far as the nearest match of `boundary`. */
export function within({ before, after }: Sides, boundary: RegExp): Sides {
  return { before: before.split(boundary).at(-1) ?? '', after: after.split(boundary, 1)[0] };
}

export const joined = ({ before, after }: Sides): string => before + after;
