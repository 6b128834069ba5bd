import { counted, tell } from './terminal';

const TERMINAL = { firstMs: 1000, everyMs: 100 };
/** A log keeps every line, so progress is written to one less often than to a terminal. */
const LOG = { firstMs: 10_000, everyMs: 10_000 };

/** Tells on standard error how far a long run has got. */
export class Progress {
  done = 0;
  private readonly isTerminal = process.stderr.isTTY === true;
  private readonly pace = this.isTerminal ? TERMINAL : LOG;
  private dueAt: number;
  private isOnScreen = false;

  /** `wanted` is undefined if the user has not said, and then a short run shows nothing. */
  constructor(
    private readonly total: number,
    wanted: boolean | undefined,
  ) {
    this.dueAt = wanted === false ? Infinity : wanted ? 0 : Date.now() + this.pace.firstMs;
  }

  advance(): void {
    this.done++;
    if (Date.now() < this.dueAt) return;
    this.dueAt = Date.now() + this.pace.everyMs;
    const message = `Checked ${this.done} of ${counted(this.total, 'file')}`;
    if (this.isTerminal) process.stderr.write(`\r${message}`);
    else tell(message);
    this.isOnScreen = this.isTerminal;
  }

  /** Erases the line of progress, so that other output can be written. */
  clear(): void {
    if (this.isOnScreen) process.stderr.write('\r\u001B[K');
    this.isOnScreen = false;
  }
}
