import type { Fix } from '../../engine/finding';
import type { Guard } from '../block';
import type { SourceLine } from '../../text/sourceText';
import { growthOf } from '../../text/textEdit';
import type { Paragraphs } from './byLine';
import { addInline, type InlineRule } from './inline';

/**
 * Makes a guard that adjusts each fix to the layout. An adjusted fix is never sure, since two in one block would
 * overlap.
 */
function laidOut(adjust: (fix: Fix) => Fix | undefined): Guard {
  return (finding) => {
    const fixes = finding.fixes.map(adjust);
    return {
      ...finding,
      fixes: fixes.filter((fix) => fix !== undefined),
      sure: finding.sure && fixes[0] === finding.fixes[0],
    };
  };
}

/**
 * Adds a title and takes its lines. A fix that makes it longer than its underline lengthens that too, and any overline.
 */
export function addTitle(
  paragraphs: Paragraphs,
  rules: readonly InlineRule[],
  title: SourceLine,
  under: SourceLine,
  over?: SourceLine,
): void {
  const { builder } = paragraphs;
  const { start } = over ?? title;
  const text = title.text.trimEnd();
  const rule = under.text.trimEnd();
  const whole = (line: SourceLine): string => line.text + line.lineBreak;
  paragraphs.end();
  builder.startBlock(start);
  addInline(builder, title.start, text, rules);
  builder.endBlock(
    under.start + rule.length,
    laidOut((fix) => {
      const missing = Math.min(growthOf(fix), text.length + growthOf(fix) - rule.length);
      if (missing <= 0) return fix;
      const more = rule[0].repeat(missing);
      const source = (over ? whole(over) : '') + whole(title) + rule;
      const before = over ? more + source.slice(0, fix.start) : '';
      return {
        start: over ? 0 : fix.start,
        end: source.length,
        text: before + fix.text + source.slice(fix.end) + more,
      };
    }),
  );
  paragraphs.takenTo = under.next;
}

/**
 * Adds a cell whose right edge must stay in its column. A fix takes from its padding or adds to it, and is dropped if
 * there is no room.
 */
export function addFixedCell(paragraphs: Paragraphs, rules: readonly InlineRule[], start: number, cell: string): void {
  const { builder } = paragraphs;
  builder.startBlock(start);
  addInline(builder, start, cell, rules);
  builder.endBlock(
    start + cell.length,
    laidOut((fix) => {
      if (growthOf(fix) === 0) return fix;
      const text = (fix.text + cell.slice(fix.end)).trimEnd();
      const room = cell.length - fix.start;
      return text.length < room ? { start: fix.start, end: cell.length, text: text.padEnd(room) } : undefined;
    }),
  );
}

/** Guards a cell that ends its line and has `room` characters to spare. A fix that lengthens it is not sure. */
export function fitsIn(room: number): Guard | undefined {
  if (room === Infinity) return undefined;
  return laidOut((fix) => (growthOf(fix) <= 0 ? fix : growthOf(fix) <= room ? { ...fix } : undefined));
}
