import type { Finding } from '../../engine';
import { Marks } from '../../text/marks';
import type { SourceText } from '../../text/sourceText';
import { cover, type Span } from '../../text/span';
import { growthOf, moved, type TextEdit } from '../../text/textEdit';
import { findDirectives, MAX_NAME_LENGTH, REACH, wordsIn, type Directive, type DirectiveKind } from './directiveSyntax';

/** How much text is searched between two turns of other work. */
const STRETCH = 100_000;

/** The directives of one document. An edit has only its neighbourhood read again. */
export class Directives {
  private readonly all = new Marks<Directive>();
  /** `disable` and `enable` are also kept apart, since the last one before a place decides however far off it is. */
  private readonly switches = new Marks<Directive>();
  private readonly counts: Partial<Record<DirectiveKind, Map<string, number>>> = {
    words: new Map(),
    ignore: new Map(),
    pattern: new Map(),
  };
  private unread: Span | undefined;
  /** Grows whenever a directive may have come to hide something else. */
  revision = 0;

  constructor(private readonly text: SourceText) {
    this.unread = { start: 0, end: text.length };
  }

  /** The patterns of the `ignoreRegExp` directives, as written. */
  get patterns(): string[] {
    return [...(this.counts.pattern?.keys() ?? [])];
  }

  edit(change: TextEdit): void {
    this.replace(change, [], growthOf(change));
    this.unread = moved(cover(change, this.unread), change);
  }

  /** Reads a stretch of what has changed. True when nothing is left. */
  read(): boolean {
    if (!this.unread) return true;
    const { start } = this.unread;
    const end = Math.min(this.unread.end, start + STRETCH);
    this.unread = end < this.unread.end ? { start: end, end: this.unread.end } : undefined;
    // Directives that reach the edit are read again too. It may have moved the end of their line, or broken the name
    // of the directive that ended their words.
    const span = { start: start - MAX_NAME_LENGTH, end: end + MAX_NAME_LENGTH };
    const reaching = this.near(span).filter(
      (each) => each.start + each.from <= span.end && each.start + each.to >= span.start,
    );
    span.start = Math.min(span.start, reaching[0]?.start ?? span.start);
    span.end = Math.max(span.end, (reaching.at(-1)?.start ?? 0) + 1);
    this.replace(span, findDirectives(this.text, span), 0);
    return !this.unread;
  }

  hides(finding: Finding, span: Span): boolean {
    if (this.all.count === 0) return false;
    return (
      this.switches.before(span.end)?.kind === 'disable' ||
      this.switches.before(span.start)?.kind === 'disable' ||
      this.accepts(finding) ||
      this.near(span).some(({ start, from, to }) => start + from < span.end && start + to > span.start)
    );
  }

  /** As in cSpell, only `ignore` lets a forbidden word pass. Listing a word does not make doubling it right. */
  private accepts({ kind, typed, unknownWord }: Finding): boolean {
    if (kind === 'doubled-word' || kind === 'omitted-word') return false;
    const lists = kind === 'forbidden-word' ? [this.counts.ignore] : [this.counts.ignore, this.counts.words];
    const isListed = (word: string): boolean => lists.some((list) => list?.has(word));
    const words = wordsIn(unknownWord ?? typed);
    return (
      words.length > 0 && (kind === 'split-word' || kind === 'compound' ? words.some(isListed) : words.every(isListed))
    );
  }

  private near({ start, end }: Span): Directive[] {
    return this.all.count === 0 ? [] : this.all.within({ start: start - REACH, end: end + REACH });
  }

  private replace(span: Span, added: readonly Directive[], shift: number): void {
    if (this.all.count === 0 && added.length === 0) return;
    const removed = this.all.within(span);
    if (JSON.stringify(removed) !== JSON.stringify(added)) this.revision++;
    for (const directive of added) this.count(directive, 1);
    for (const directive of removed) this.count(directive, -1);
    this.all.replace(span, added, shift);
    this.switches.replace(
      span,
      added.filter(({ kind }) => kind === 'disable' || kind === 'enable'),
      shift,
    );
  }

  private count({ kind, values }: Directive, change: number): void {
    const counts = this.counts[kind];
    for (const value of values) {
      const count = (counts?.get(value) ?? 0) + change;
      if (count === 0) counts?.delete(value);
      else counts?.set(value, count);
    }
  }
}
