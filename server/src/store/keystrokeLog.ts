import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ChoiceKind } from '../document/typist/corrections';
import type { EngineOptions, Finding, Fix } from '../engine';
import { userFolder, type Tell } from './storeFile';
import { fileError, MAX_FILE_SIZE } from './textFile';
import { appendToFile } from './wholeWrites';

export const LOG_VERSION = 1;
const FLUSH_MS = 1000;

/** A squiggle or a hint, with the texts of its fixes. */
export interface LoggedFinding {
  readonly start: number;
  readonly end: number;
  readonly verdict: 'suggest' | 'cannot-correct';
  readonly fixes: readonly string[];
}

export function loggedFindings(findings: readonly Finding[]): LoggedFinding[] {
  return findings.map(({ start, end, verdict, fixes }) => ({
    start,
    end,
    verdict,
    fixes: fixes.map(({ text }) => text),
  }));
}

/** `caret` is where the writer is typing after the event, if they are. */
export type LogEvent =
  | {
      readonly event: 'open';
      readonly languageId: string;
      readonly text: string;
      readonly settings: Partial<EngineOptions>;
    }
  | (Fix & { readonly event: 'edit'; readonly cause: string; readonly caret?: number })
  | {
      readonly event: 'verdicts';
      readonly start: number;
      readonly end: number;
      readonly caret?: number;
      readonly findings: LoggedFinding[];
    }
  | { readonly event: 'choice'; readonly how: ChoiceKind; readonly typed: string; readonly meant: string }
  | { readonly event: 'close' };

/**
 * One JSON object a line, in a file of this process's own.
 * It is only appended to, so a kill can cut no more than its last line.
 */
export class KeystrokeLog {
  private readonly started = Date.now();
  private readonly path = join(
    userFolder(),
    'keystrokes',
    `${new Date(this.started).toISOString().replaceAll(':', '-')}-${process.pid}.jsonl`,
  );
  private pending = `${JSON.stringify({ event: 'start', version: LOG_VERSION, date: new Date(this.started) })}\n`;
  private size = Buffer.byteLength(this.pending);
  private timer: NodeJS.Timeout | undefined;
  private stopped = false;
  private documents = 0;

  constructor(private readonly tell: Tell) {
    process.once('exit', () => this.flush());
  }

  /** Gives the function that logs one document's events. */
  addDocument(): (event: LogEvent) => void {
    const document = ++this.documents;
    return (event) => this.add(`${JSON.stringify({ ms: Date.now() - this.started, document, ...event })}\n`);
  }

  private add(line: string): void {
    if (this.stopped) return;
    this.size += Buffer.byteLength(line);
    // A larger log could not be read for replay.
    if (this.size > MAX_FILE_SIZE) return this.stop(`The keystroke log ${this.path} is full.`);
    this.pending += line;
    this.timer ??= setTimeout(() => this.flush(), FLUSH_MS).unref();
  }

  private flush(): void {
    const { pending } = this;
    this.pending = '';
    this.timer = undefined;
    if (pending === '') return;
    try {
      mkdirSync(dirname(this.path), { recursive: true });
      appendToFile(this.path, Buffer.from(pending), 0o600);
    } catch (error) {
      this.stop(fileError('write', this.path, error).message);
    }
  }

  private stop(reason: string): void {
    this.stopped = true;
    this.tell(`${reason} Nothing more is logged until Stet restarts.`);
  }
}
