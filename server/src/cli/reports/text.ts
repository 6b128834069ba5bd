import { createColors } from 'picocolors';
import { logLine, printable, withoutCommands } from '../terminal';
import { choicesOf, type Row } from './rows';

const GUTTER_WIDTH = 5;
const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
const WIDTHLESS = /[\p{M}\p{Cf}]/gu;

export function placeOf({ file, region }: Row): string {
  return `${logLine(file)}:${region.startLine}:${region.startColumn}:`;
}

export function headline(row: Row, hasColour: boolean): string {
  const { bold, green, red } = createColors(hasColour);
  const choices = printable(choicesOf(row));
  return withoutCommands(`${bold(placeOf(row))} ${red(printable(row.text))}${choices && ` → ${green(choices)}`}\n`);
}

/** Cuts the line on either side of the finding so that its excerpt, which a terminal would wrap, fits a width. */
export function fitted(row: Row, columns: number): Row {
  const [left, right] = [[...printable(row.before).trimStart()], [...printable(row.after).trimEnd()]];
  const room = columns - GUTTER_WIDTH - ' | '.length - widthOf(printable(row.text));
  while (left.length + right.length > 0 && widthOf([...left, ...right].join('')) > room) {
    if (left.length > right.length) left.splice(0, 2, ...(left.length > 1 ? ['…'] : []));
    else right.splice(-2, 2, ...(right.length > 1 ? ['…'] : []));
  }
  return { ...row, before: left.join(''), after: right.join('') };
}

/** The line, with the finding marked and its reason below. */
export function excerpt({ region, before, text, after, message, severity }: Row, hasColour: boolean): string {
  const { dim, red } = createColors(hasColour);
  const [left, marked, right] = [printable(before).trimStart(), printable(text), printable(after).trimEnd()];
  const gutter = (label: string): string =>
    dim(`${label.padStart(Math.max(GUTTER_WIDTH, String(region.startLine).length))} |`);
  const marks = ' '.repeat(widthOf(withoutCommands(left))) + red('^'.repeat(Math.max(1, widthOf(marked))));
  const line = `${gutter(String(region.startLine))} ${left}${red(marked)}${right}`;
  return withoutCommands(`${line}\n${gutter('')} ${marks} ${severity ? `${severity}: ` : ''}${printable(message)}\n`);
}

function widthOf(text: string): number {
  return [...text.replace(WIDTHLESS, '').replace(WIDE, '  ')].length;
}
