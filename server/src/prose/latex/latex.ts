import { OPAQUE } from '../../engine/finding';
import type { BlockBuilder } from '../block';
import type { Format } from '../format';
import { byParagraph, endsBlank, opensWithSentence } from '../reading/byParagraph';
import { Cursor } from '../reading/cursor';
import { matchFrom } from '../reading/lines';
import {
  ACCENTS,
  COMMANDS,
  LETTERS,
  MATH_ENVIRONMENT,
  OTHER_LANGUAGE,
  REFERENCE,
  REGIONS,
  SYMBOLS,
  TABLE_ENVIRONMENT,
  TITLED_ENVIRONMENT,
  VERBATIM_ENVIRONMENT,
} from './commands';
import { Groups } from './groups';
import {
  ACCENTED,
  AFTER_LETTER,
  BEFORE_DEFINITION,
  BETWEEN_DEFINITIONS,
  ENVIRONMENT,
  INLINE_MATH,
  OPENS_PARAGRAPH,
  PROSE,
  SPACED_ARGUMENT,
  TOKEN,
} from './latexSyntax';

interface LatexState {
  /**
   * What ends the listing or formula that is being skipped. A formula also ends at a blank line, as TeX allows none in
   * it.
   */
  until?: string;
  isMath?: boolean;
  /** How many braces of a definition are open. */
  depth?: number;
}

/**
 * How much of an argument is looked at to tell whether it is prose, and how much of a definition to find its braces.
 */
const SAMPLE_LENGTH = 100;

export const latex: Format = byParagraph<LatexState>({}, OPENS_PARAGRAPH, (builder, start, text, state) => {
  if ((state.depth || state.until === '\\makeatother') && opensWithSentence(text))
    state.depth = state.until = undefined;
  new LatexReader(builder, start, text, state).read();
  if (state.isMath && endsBlank(text)) state.until = state.isMath = undefined;
});

class LatexReader extends Cursor {
  private readonly groups: Groups;
  /** What the closing braces of arguments that are read do, by the offset after them. */
  private readonly closings = new Map<number, 'heading' | 'argument'>();
  private hasLoneDollar = false;

  constructor(
    builder: BlockBuilder,
    start: number,
    text: string,
    private readonly state: LatexState,
  ) {
    super(builder, start, text);
    this.groups = new Groups(text);
  }

  read(): void {
    const { text, state, groups } = this;
    if (state.until) this.skipTo(state.until, state.isMath);
    else if (state.depth) {
      const { depth } = state;
      this.at = groups.unopened[depth - 1] ?? text.length;
      state.depth =
        depth > groups.unopened.length ? depth - groups.unopened.length + groups.unclosed.length : undefined;
      if (!state.depth) this.skipDefinition();
    }
    for (let token = this.addUpTo(TOKEN); token; token = this.addUpTo(TOKEN)) this.readToken(token[0], token.index);
  }

  private readToken(token: string, from: number): void {
    const symbol = SYMBOLS.get(token);
    if (symbol !== undefined) this.standIn(from, symbol);
    else if (token === '}') this.close(from);
    else if (token === '&') this.breakBlock(from);
    else if (token === '$') this.readDollar(from);
    else if (token === '$$' || token === '\\[' || token === '\\(') {
      this.skipTo(token.replace('[', ']').replace('(', ')'), true);
      this.standIn(from, OPAQUE);
    } else if (token[0] === '#' || token[0] === '|') this.standIn(from, OPAQUE);
    else if (token[0] === '\\') this.readCommand(token.slice(1), from);
  }

  /** A dollar that is not closed yet hides only its own word. */
  private readDollar(from: number): void {
    const math = this.hasLoneDollar ? null : matchFrom(INLINE_MATH, this.text, this.at);
    this.hasLoneDollar = !math?.[1];
    this.take(this.hasLoneDollar ? /\S*/y : INLINE_MATH);
    this.standIn(from, OPAQUE);
  }

  private readCommand(name: string, from: number): void {
    const [accent, letter, region] = [ACCENTS.get(name), LETTERS.get(name), REGIONS.get(name)];
    const accented = accent && this.take(ACCENTED);
    if (accented) return this.standIn(from, ((accented[1] ?? accented[2] ?? accented[3]) + accent).normalize());
    if (letter && this.take(AFTER_LETTER)) return this.standIn(from, letter);
    if (region) return this.skipTo(region);
    if (name === 'begin' || name === 'end') return this.readEnvironment(name, from);

    this.take(/\*?(?:<[\d+,-]+>)?/y);
    const { role, skipped } = COMMANDS.get(name) ?? {
      role: name === '\\' ? 'break' : REFERENCE.test(name) || OTHER_LANGUAGE.test(name) ? 'opaque' : undefined,
      skipped: 0,
    };
    if (role === undefined) return this.readArguments(from, OPAQUE);
    if (role === 'definition') {
      this.at += matchFrom(BEFORE_DEFINITION, this.text.slice(this.at, this.at + SAMPLE_LENGTH), 0)?.[0].length ?? 0;
      this.skipDefinition();
      return this.breakBlock(from);
    }
    if (role === 'switch') return void this.take(/ */y);
    if (role === 'opaque' || skipped > 0) this.take(SPACED_ARGUMENT);
    if (name === 'textsf' && this.take(/\{[a-z\d-]+\}/y)) return this.standIn(from, OPAQUE);
    // The label of an item is prose.
    if (name !== 'item') this.at = this.groups.skip(this.at, role === 'opaque' ? Infinity : skipped);
    if (role === 'verbatim') this.take(/\{[^{}\n]*\}|(\S).*?(?:\1|$)/my);
    if (name === 'input') this.take(/ [\w./-]+/y);
    if (role === 'opaque' || role === 'verbatim') this.standIn(from, OPAQUE);
    else if (role === 'aside') this.enter(from, ` ${OPAQUE} `);
    else if (role !== 'silent') this.breakBlock(from);
    if (role === 'heading') this.expectHeading();
  }

  private expectHeading(): void {
    this.at = this.groups.skip(this.at, 0);
    if (this.text[this.at] === '{') this.closings.set(this.groups.endOf(this.at), 'heading');
  }

  private readEnvironment(command: string, from: number): void {
    const name = this.take(ENVIRONMENT)?.[1] ?? '';
    const isMath = MATH_ENVIRONMENT.test(name);
    if (command === 'begin' && (isMath || VERBATIM_ENVIRONMENT.test(name))) {
      this.skipTo(`\\end{${name}}`, isMath);
      return this.standIn(from, OPAQUE);
    }
    if (command === 'begin' && TABLE_ENVIRONMENT.test(name)) this.at = this.groups.skip(this.at, Infinity);
    this.breakBlock(from);
    if (command === 'begin' && TITLED_ENVIRONMENT.test(name)) this.expectHeading();
    else if (command === 'begin') this.readArguments(this.at, '');
  }

  /** Passes arguments up to the first that looks like prose. */
  private readArguments(from: number, prose: string): void {
    const { text, groups } = this;
    for (; text[this.at] === '[' || text[this.at] === '{'; this.at = groups.endOf(this.at)) {
      const end = groups.isClosed(this.at) ? groups.endOf(this.at) : text.length;
      if (PROSE.test(text.slice(this.at, Math.min(end, this.at + SAMPLE_LENGTH)))) return this.enter(from, `${prose} `);
    }
    this.standIn(from, prose);
  }

  private enter(from: number, prose: string): void {
    if (this.text[this.at] === '{') this.closings.set(this.groups.endOf(this.at++), 'argument');
    this.standIn(from, prose);
  }

  private close(from: number): void {
    const closing = this.closings.get(this.at);
    if (closing === 'heading') this.breakBlock(from);
    else if (closing) this.readArguments(from, ` ${OPAQUE}`);
    else if (this.text[this.at] === '{' && this.text[from - 1] !== '{' && this.text[this.at + 1] !== '\\')
      this.standIn(from, ' ');
  }

  private skipDefinition(): void {
    const { text, groups } = this;
    while (this.take(BETWEEN_DEFINITIONS)) {
      const unclosed = text[this.at] === '{' && !groups.isClosed(this.at) ? groups.unclosed.indexOf(this.at) : -1;
      if (unclosed >= 0) this.state.depth = groups.unclosed.length - unclosed;
      this.at = unclosed >= 0 ? text.length : groups.endOf(this.at);
    }
  }

  private skipTo(mark: string, isMath?: boolean): void {
    const found = this.text.indexOf(mark, this.at);
    // A preamble need not close its `\makeatletter`.
    const body = found < 0 && mark === '\\makeatother' ? this.text.indexOf('\\begin{document}', this.at) : -1;
    const isOpen = found < 0 && body < 0;
    this.at = isOpen ? this.text.length : Math.max(body, found < 0 ? 0 : found + mark.length);
    this.state.until = isOpen ? mark : undefined;
    this.state.isMath = (isOpen && isMath) || undefined;
  }
}
