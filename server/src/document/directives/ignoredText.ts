import type { SourceText } from '../../text/sourceText';
import { cover, type Span } from '../../text/span';
import { moved, type TextEdit } from '../../text/textEdit';
import { PatternMatches, type TimeLimit } from './patternMatches';
import { toPattern } from './patternSyntax';

export interface PatternOptions {
  /** Text that these match is not checked. Each has the flag `g`. */
  readonly ignoredPatterns: readonly RegExp[];
  readonly timeLimit: TimeLimit;
  /** Told of a pattern that took too long, and is no longer used. */
  onRunaway(message: string): void;
}

/** A sound pattern needs a small part of this, which leaves room for a busy machine. */
const MILLISECONDS_TO_MATCH = 250;
const MILLISECONDS_PER_CHARACTER = 0.00025;
/** A document cannot hold the server up by naming one slow pattern after another. */
const MAX_WRITTEN_PATTERNS = 20;

/** Shared by all documents, so that a runaway pattern is waited for once. */
const runaways = new Set<string>();

/**
 * The text of a document that the user's patterns match. A pattern can match across any distance, so only a search
 * of the whole text is exact. A key has its neighbourhood searched, and the whole waits until the typing stops.
 */
export class IgnoredText {
  private matches: PatternMatches[] = [];
  private written = '';
  private readonly unsearched = new Set<PatternMatches>();
  private edited: Span | undefined;
  private isExact = true;
  /** Grows whenever the matches change other than by being shifted along. */
  revision = 0;

  constructor(
    private readonly text: SourceText,
    private readonly options: PatternOptions,
  ) {
    this.use(options.ignoredPatterns);
  }

  /** Adds the patterns that the document's own directives name. An invalid one may be half typed, and is skipped. */
  useWritten(all: readonly string[]): void {
    const written = all.toSorted().slice(0, MAX_WRITTEN_PATTERNS);
    if (written.join('\n') === this.written) return;
    this.written = written.join('\n');
    this.use([...this.options.ignoredPatterns, ...written.flatMap(validPattern)]);
  }

  edit(change: TextEdit): void {
    if (this.matches.length === 0) return;
    for (const matches of this.matches) if (matches.edit(change)) this.revision++;
    this.edited = moved(cover(change, this.edited), change);
    this.isExact = false;
  }

  /** Searches the whole text for one pattern at most. True when nothing is left to do. */
  search(isTyping: boolean): boolean {
    const { edited } = this;
    this.edited = undefined;
    if (!isTyping && !this.isExact) {
      for (const matches of this.matches) this.unsearched.add(matches);
      this.isExact = true;
    } else if (edited) this.limit(this.matches, edited.end - edited.start, (matches) => matches.searchNear(edited));
    const [next] = this.unsearched;
    if (next) {
      this.unsearched.delete(next);
      const whole = this.text.toString();
      this.limit([next], whole.length, (matches) => matches.searchAll(whole));
    }
    return this.unsearched.size === 0;
  }

  overlaps(span: Span): boolean {
    return this.matches.some((matches) => matches.overlaps(span));
  }

  private use(patterns: readonly RegExp[]): void {
    const held = new Map(this.matches.map((matches) => [String(matches.pattern), matches]));
    this.matches = patterns.flatMap((pattern) => {
      if (runaways.has(String(pattern))) return this.tell(pattern) ?? [];
      const matches = held.get(String(pattern)) ?? new PatternMatches(pattern, this.text);
      if (!held.has(String(pattern))) this.unsearched.add(matches);
      return matches;
    });
    for (const matches of this.unsearched) if (!this.matches.includes(matches)) this.unsearched.delete(matches);
    this.revision++;
  }

  /** Setting a limit costs more than a key's search, so the patterns share one. */
  private limit(all: readonly PatternMatches[], length: number, search: (matches: PatternMatches) => boolean): void {
    let done = 0;
    const finishes = (): boolean =>
      this.options.timeLimit(MILLISECONDS_TO_MATCH + length * MILLISECONDS_PER_CHARACTER, () => {
        for (; done < all.length; done++) if (search(all[done])) this.revision++;
      });
    // The first time, it may have been the machine that stalled.
    if (all.length === 0 || finishes() || finishes() || done === all.length) return;
    runaways.add(String(all[done].pattern));
    this.use(this.matches.map(({ pattern }) => pattern));
    this.limit(all.slice(done + 1), length, search);
  }

  private tell(pattern: RegExp): undefined {
    this.options.onRunaway(`The pattern ${pattern} takes too long to match, so it is not used.`);
  }
}

function validPattern(written: string): RegExp[] {
  try {
    return [toPattern(written)];
  } catch {
    return [];
  }
}
