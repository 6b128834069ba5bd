import type { MeasuredProcess } from './measuredProcess';

/**
 * A checker with at most one Markdown document open. `open` and `edit` give the milliseconds until the findings were up
 * to date.
 */
export interface Checker {
  readonly process: MeasuredProcess;
  open(text: string): Promise<number>;
  edit(start: number, end: number, text: string): Promise<number>;
  close(): Promise<void>;
}
