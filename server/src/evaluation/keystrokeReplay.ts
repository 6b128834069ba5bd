import { isDeepStrictEqual } from 'node:util';
import type { Engine } from '../engine';
import { CheckedDocument } from '../document/checkedDocument';
import { loggedFindings, LOG_VERSION, type LogEvent } from '../store/keystrokeLog';

/** The fields that replay reads, by event, with their types. */
const FIELDS = new Map<unknown, Record<string, string>>([
  ['open', { languageId: 'string', text: 'string' }],
  ['edit', { start: 'number', end: 'number', text: 'string' }],
  ['verdicts', { start: 'number', end: 'number', findings: 'object' }],
  ['choice', { how: 'string', typed: 'string', meant: 'string' }],
  ['close', {}],
]);
/** The fixes on offer are noted this many characters either side of each edit, before it is made. */
const OFFER_REACH = 80;

const rounded = (value: number): number => Math.round(value * 100) / 100;
const percent = (part: number, whole: number): number => (whole === 0 ? 0 : rounded((100 * part) / whole));

class Replay {
  private readonly documents = new Map<unknown, CheckedDocument>();
  /** The fixes that the engine last offered for each typed text. */
  private readonly offered = new Map<string, string[]>();
  private readonly keyTimes: number[] = [];
  private readonly counts = {
    documents: 0,
    edits: 0,
    verdicts: 0,
    same: 0,
    choices: 0,
    first: 0,
    offered: 0,
    autoCorrected: 0,
    undone: 0,
  };

  constructor(private readonly engine: Engine) {}

  take(id: unknown, event: LogEvent): void {
    const { counts } = this;
    if (event.event === 'open') {
      this.documents.set(id, new CheckedDocument(this.engine, event.languageId, event.text));
      counts.documents++;
    }
    const document = this.documents.get(id);
    if (!document) throw new Error('its document is not open');
    if (event.event === 'open') document.check();
    else if (event.event === 'close') this.documents.delete(id);
    else if (event.event === 'edit') this.edit(document, event);
    else if (event.event === 'choice') this.choose(event);
    else {
      document.setTyping(event.caret);
      document.check();
      counts.verdicts++;
      counts.same += Number(isDeepStrictEqual(loggedFindings(document.findingsAt(event)), event.findings));
    }
  }

  figures(): Record<string, number> {
    const { documents, edits, verdicts, same, choices, first, offered, autoCorrected, undone } = this.counts;
    const times = this.keyTimes.toSorted((a, b) => a - b);
    const timeAt = (share: number): number => rounded(times[Math.floor(share * times.length)] ?? 0);
    return {
      documents,
      edits,
      keys: times.length,
      keyMs: timeAt(0.5),
      keyP99: timeAt(0.99),
      verdicts,
      sameVerdicts: percent(same, verdicts),
      choices,
      choiceFirst: percent(first, choices),
      choiceOffered: percent(offered, choices),
      autoCorrected,
      undone,
    };
  }

  private edit(document: CheckedDocument, event: Extract<LogEvent, { event: 'edit' }>): void {
    for (const { typed, fixes } of document.findingsAt({
      start: Math.max(0, event.start - OFFER_REACH),
      end: event.end + OFFER_REACH,
    })) {
      this.offered.set(
        typed,
        fixes.map(({ text }) => text),
      );
    }
    const started = performance.now();
    document.edit(event);
    document.setTyping(event.caret);
    document.check();
    this.counts.edits++;
    if (event.cause === 'key') this.keyTimes.push(performance.now() - started);
  }

  private choose({ how, typed, meant }: Extract<LogEvent, { event: 'choice' }>): void {
    const { counts } = this;
    counts.autoCorrected += Number(how === 'auto-corrected');
    counts.undone += Number(how === 'undone');
    if (how !== 'picked' && how !== 'retyped') return;
    const rank = this.offered.get(typed)?.indexOf(meant) ?? -1;
    counts.choices++;
    counts.first += Number(rank === 0);
    counts.offered += Number(rank >= 0);
  }
}

/**
 * Replays a keystroke log's edits under `engine`. Compares its verdicts with those that were logged, and with what the
 * writer chose.
 */
export function replayLog(engine: Engine, text: string, name: string): Record<string, number> {
  const replay = new Replay(engine);
  const lines = text.split('\n');
  for (const [index, line] of lines.entries()) {
    const fields = parse(line);
    // A process that was killed can leave half of the last line.
    if (index > 0 && (line.trim() === '' || (!fields && index === lines.length - 1))) continue;
    try {
      if (index === 0) checkStart(fields);
      else replay.take(fields?.document, asEvent(fields));
    } catch (error) {
      throw new Error(`${name}:${index + 1}: ${(error as Error).message}`, { cause: error });
    }
  }
  return replay.figures();
}

function parse(line: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(line) ?? undefined;
  } catch {
    return undefined;
  }
}

function checkStart(fields: Record<string, unknown> | undefined): void {
  if (fields?.event !== 'start') throw new Error('this is not the start of a keystroke log');
  if (fields.version !== LOG_VERSION)
    throw new Error(`the log has version ${fields.version}, and this Stet reads version ${LOG_VERSION}`);
}

function asEvent(fields: Record<string, unknown> | undefined): LogEvent {
  const types = FIELDS.get(fields?.event);
  if (!fields || !types) throw new Error('this is not an event of a keystroke log');
  for (const [field, type] of Object.entries(types))
    if (typeof fields[field] !== type) throw new Error(`"${field}" is missing or is no ${type}`);
  return fields as unknown as LogEvent;
}
