import type { LabelledEdit, LabelledRow } from '../../text/labelledRows';

/** An error that may be made in clean text: `typed` in place of the span. */
export interface Slip {
  readonly start: number;
  readonly end: number;
  readonly typed: string;
  /** How many such errors it stands for, at real rates. */
  readonly weight: number;
}

/** Gives the weight of an error that is made this time, or 0. */
export type Happens = (rate: number, boost: number) => number;

/** The text with the slips made, which must be in order and apart, and the edits that mend it. */
export function applySlips(clean: string, slips: readonly Omit<Slip, 'weight'>[]): LabelledRow {
  const edits: LabelledEdit[] = [];
  let text = '';
  let copied = 0;
  for (const { start, end, typed } of slips) {
    text += clean.slice(copied, start) + typed;
    copied = end;
    edits.push({
      start: text.length - typed.length,
      end: text.length,
      fix: clean.slice(start, end),
      kind: 'generated',
    });
  }
  return { text: text + clean.slice(copied), edits };
}
