import { OPAQUE } from '../../engine/finding';
import type { BlockBuilder } from '../block';
import type { Format } from '../format';
import { MAX_NESTING } from '../limits';
import { byParagraph, opensWithSentence } from '../reading/byParagraph';
import { Cursor } from '../reading/cursor';
import { matchFrom } from '../reading/lines';
import { BRANCH, CODE, ENDS, FIELDS, MARKUP, OPENS_PARAGRAPH, STATEMENT } from './typstSyntax';

/**
 * What is open. Markup: `phrase` and `aside` are a call's trailing content, `content` is content in code, and `bracket`
 * is a plain one. Code: `call` is brackets that were opened in markup, `code` is brackets in code, a `statement` ends
 * with its line, and a `branch` ends with its body too.
 */
type Mode = 'phrase' | 'aside' | 'content' | 'bracket' | 'call' | 'code' | 'statement' | 'branch' | 'math' | 'comment';

interface TypstState {
  modes: Mode[];
  /** The backticks that end raw text. */
  fence?: string;
}

export const typst: Format = byParagraph<TypstState>({ modes: [] }, OPENS_PARAGRAPH, (builder, start, text, state) => {
  const isMarkup = !state.fence && (/^=+ \p{L}/u.test(text) || opensWithSentence(text));
  if (isMarkup) while (/call|code|statement|branch|math/.test(state.modes.at(-1) ?? '')) state.modes.pop();
  new TypstReader(builder, start, text, state).read();
});

class TypstReader extends Cursor {
  constructor(
    builder: BlockBuilder,
    start: number,
    text: string,
    private readonly state: TypstState,
  ) {
    super(builder, start, text);
  }

  read(): void {
    if (this.state.fence) this.skipRaw(this.state.fence);
    while (this.at < this.text.length) {
      const mode = this.state.modes.at(-1);
      if (mode === 'math' || mode === 'comment') this.inSkipped(ENDS[mode]);
      else if (mode === 'call' || mode === 'code' || mode === 'statement' || mode === 'branch') this.inCode(mode);
      else this.inMarkup(mode);
    }
  }

  private inMarkup(mode: Mode | undefined): void {
    const match = this.addUpTo(MARKUP);
    if (!match || this.opensSkipped(match[0], match.index)) return;
    const { 0: token, index: from } = match;
    if (token === '[') {
      this.open('bracket');
      this.standIn(from, token);
    } else if (token === ']') this.closeContent(mode, from);
    else if (token[0] === '#') this.readHash(token, from);
    else if (token === '~' || token === '\\') this.standIn(from, ' ');
    else if (token[0] === '\\') this.standIn(from, token.startsWith('\\u{') ? OPAQUE : token.slice(1));
    else if (/\s$/.test(token)) this.breakBlock(from);
    else if (token[0] === '@' && this.take(/\[/y)) this.open('phrase');
    else if (token[0] === '@' || token[0] === 'h') this.standIn(from, OPAQUE);
  }

  private readHash(token: string, from: number): void {
    if (token === '#context') this.take(/ +[\w-]*/y);
    if (STATEMENT.test(token) || BRANCH.test(token)) {
      this.open(BRANCH.test(token) ? 'branch' : 'statement');
      this.breakBlock(from);
    } else if (token === '#footnote' && this.take(/\[/y)) {
      this.open('aside');
      this.standIn(from, ` ${OPAQUE} `);
    } else if ((token === '#' || token === '#context') && this.take(/\{/y)) this.open('call');
    else {
      if (token === '#') this.take(/"[^"\n]*"?/y);
      this.continueCall(from);
    }
  }

  /**
   * Reads the rest of a call. It is an opaque token, unless it ends with content, which is then part of the sentence.
   */
  private continueCall(from: number): void {
    this.take(FIELDS);
    if (this.take(/\(/y)) this.open('call');
    else if (this.take(/\[/y)) this.open('phrase');
    else this.standIn(from, OPAQUE);
  }

  private closeContent(mode: Mode | undefined, from: number): void {
    this.state.modes.pop();
    if (mode === 'content') {
      this.breakBlock(from);
      this.endBranch();
    } else if (mode === 'aside') this.standIn(from, ` ${OPAQUE}`);
    else if (mode !== 'phrase') this.standIn(from, ']');
    else if (this.take(/\[/y)) {
      this.open(mode);
      this.breakBlock(from);
    } else if (this.text[this.at] === '#') this.standIn(from, ' ');
  }

  private inCode(mode: Mode): void {
    const { modes } = this.state;
    const match = this.skipTo(CODE);
    if (!match || this.opensSkipped(match[0])) return;
    const { 0: token, index: from } = match;
    if (token === '[') {
      this.open('content');
      this.breakBlock(from);
    } else if (token === '(' || token === '{') this.open('code');
    else if (token === ']') {
      // It closes content around code that is not closed.
      modes.pop();
      this.at = from;
    } else if (
      mode === 'statement' || mode === 'branch' ? token === '\n' || token === ';' : token === ')' || token === '}'
    ) {
      modes.pop();
      if (mode === 'call') this.continueCall(from);
      else if (token === '}') this.endBranch();
    }
  }

  private endBranch(): void {
    if (this.state.modes.at(-1) === 'branch' && !this.take(/ *else\b/y)) this.state.modes.pop();
  }

  /** Raw text, math and comments, which open alike in markup and code. `from` is given in markup. */
  private opensSkipped(token: string, from?: number): boolean {
    if (token === '//') this.take(/.*/y);
    else if (token === '/*') this.open('comment');
    else if (token === '$') {
      // A formula that hugs its dollar is closed in its paragraph, or is still being typed.
      if (/\S/.test(this.text[this.at] ?? '') && !this.text.includes('$', this.at)) this.take(/\S*/y);
      else this.open('math');
    } else if (token[0] !== '`') return false;
    else if (token.length > 2 || (token === '`' && this.text.includes(token, this.at))) this.skipRaw(token);
    if (from !== undefined && token[0] !== '/') this.standIn(from, OPAQUE);
    return true;
  }

  private inSkipped(ends: RegExp): void {
    const token = this.skipTo(ends)?.[0];
    if (token === '/*') this.open('comment');
    else if (token === '*/' || token === '$') this.state.modes.pop();
  }

  private skipRaw(fence: string): void {
    const found = this.text.indexOf(fence, this.at);
    this.at = found < 0 ? this.text.length : found + fence.length;
    this.state.fence = found < 0 ? fence : undefined;
  }

  private skipTo(pattern: RegExp): RegExpExecArray | null {
    const match = matchFrom(pattern, this.text, this.at);
    this.at = match ? match.index + match[0].length : this.text.length;
    return match;
  }

  private open(mode: Mode): void {
    if (this.state.modes.length < MAX_NESTING) this.state.modes.push(mode);
  }
}
