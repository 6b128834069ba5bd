import { MAX_NESTING } from '../limits';
import { indentOf, matchFrom, prefixLength } from '../reading/lines';
import { Matcher } from '../reading/matcher';
import type { SourceLine } from '../../text/sourceText';
import { type ElementListener, ElementScanner } from './elementScanner';
import { CODE, type Construct, type Frame, type Syntax } from './syntax';

export interface ScannerState {
  open: Frame[];
  /** The constructs that start on the next line, as a heredoc does. */
  waiting: Frame[];
  /** The last character of the last line of code, where the syntax asks for it. */
  previous: string;
}

export interface Listener extends ElementListener {
  /** What one line holds of a construct. `opening` is where it opened, if that was on this line. */
  content(construct: Construct, from: number, to: number, close: string, opening?: number): void;
}

const BRACKETS: Record<string, RegExp> = { '}': /[{}]/g, ')': /[()]/g };
const YAML_ITEMS = /^\s*(?:- +)*(?=[^\s|>-])|^\s*(?:- +)*(?=- )/;
const LABEL_END = /^\s*(?:[;,)].*)?$/;

/** Divides one line of a program into code and the contents of constructs. */
export class LineScanner {
  private readonly text: string;
  private opening: number | undefined;
  private codeEnd = 0;
  private elementScanner: ElementScanner | undefined;

  constructor(
    private readonly syntax: Syntax,
    private readonly line: SourceLine,
    private readonly state: ScannerState,
    private readonly listener: Listener,
  ) {
    this.text = line.text;
  }

  scan(): void {
    const { syntax, state, text } = this;
    let at = this.passLines();
    if (at === undefined) return;
    const matcher = new Matcher(syntax, text);
    do {
      const frame = state.open.at(-1);
      if (!frame || frame[0] === CODE) at = this.inCode(matcher, frame, at);
      else at = frame[0] < 0 ? this.elements.scan(frame, at) : this.inConstruct(frame, at);
    } while (at < text.length || this.opening !== undefined);
    if (this.line.lineBreak === '') return;

    const ending = state.open.findIndex(([index]) => index >= 0 && syntax[index].ends === 'line');
    if (ending >= 0 && !(text.endsWith('\\') && syntax[state.open[ending][0]].escape === '\\'))
      state.open.length = ending;
    state.open.push(...state.waiting.splice(0).reverse());
    if (syntax.some(({ after }) => after))
      state.previous = text.slice(0, this.codeEnd).trimEnd().slice(-1) || state.previous;
  }

  private get elements(): ElementScanner {
    return (this.elementScanner ??= new ElementScanner(this.text, this.state.open, this.listener, (construct, match) =>
      this.enter(construct, match),
    ));
  }

  /**
   * Deals with a heredoc or a block scalar. Gives the offset at which scanning goes on, or nothing if the whole line is
   * in it.
   */
  private passLines(): number | undefined {
    const { state, text } = this;
    const [index, close, indent] = state.open.at(-1) ?? [CODE, '', 0];
    const construct = index < 0 ? undefined : this.syntax[index];
    if (construct?.ends !== 'label' && construct?.ends !== 'dedent') return 0;
    const rest = text.trimStart();
    const isLabel = construct.ends === 'label';
    const isOver = isLabel
      ? rest.startsWith(close) && LABEL_END.test(rest.slice(close.length))
      : rest !== '' && indentOf(text) <= indent;
    if (isOver) state.open.pop();
    else this.listener.content(construct, 0, text.length, '');
    return !isOver ? undefined : isLabel ? text.length - rest.length + close.length : 0;
  }

  private inCode(matcher: Matcher<Construct>, frame: Frame | undefined, from: number): number {
    const { state, text } = this;
    const found = matcher.next(from, ({ after }) => after?.test(state.previous) ?? true);
    const to = found?.match.index ?? text.length;
    const bracket = frame && matchFrom(BRACKETS[frame[1]], text.slice(from, to), 0);
    const end = bracket ? from + bracket.index : to;
    this.listener.code(from, end);
    this.codeEnd = end;
    if (bracket) {
      frame[2] += bracket[0] === frame[1] ? -1 : 1;
      if (frame[2] === 0) state.open.pop();
      return end + 1;
    }
    return found ? this.enter(found.rule, found.match) : to;
  }

  private enter(construct: Construct, match: RegExpExecArray): number {
    if (construct.kind === 'element') return this.elements.enter(match.index);
    const { state, text } = this;
    const end = match.index + match[0].length;
    const close = construct.close?.replace(/\$(\d)/g, (_, group: string) => match[Number(group)]) ?? '';
    const index = this.syntax.indexOf(construct);
    if (construct.kind !== 'comment') this.codeEnd = end;
    if (construct.ends === 'label' && construct.kind === 'doc') {
      this.listener.content(construct, match.index, text.length, '', match.index);
      state.waiting.push([index, close, 0]);
      return text.length;
    }
    if (construct.ends === 'label' || construct.ends === 'dedent') {
      const indent = construct.ends === 'dedent' ? prefixLength(YAML_ITEMS, text) : 0;
      if (state.open.length + state.waiting.length < MAX_NESTING) state.waiting.push([index, close, indent]);
    } else if (close === '' && !construct.ends) {
      this.listener.content(construct, match.index, end, '', match.index);
    } else {
      state.open.push([index, close, 1]);
      this.opening = match.index;
    }
    return end;
  }

  private inConstruct(frame: Frame, from: number): number {
    const {
      text,
      state: { open },
    } = this;
    const [index, close] = frame;
    const construct = this.syntax[index];
    const { escape, nests, interpolates } = construct;
    const leave = (to: number, mark: string): number => {
      this.listener.content(construct, from, to, close, this.opening);
      this.opening = undefined;
      if (construct.kind !== 'comment') this.codeEnd = to + mark.length;
      return to + mark.length;
    };
    for (let at = close === '' ? text.length : from; at < text.length; at++) {
      const character = text[at];
      if (character === interpolates?.[0] && text.startsWith(interpolates, at) && open.length < MAX_NESTING) {
        // A lone brace is escaped by doubling.
        if (interpolates === '{' && text[++at] === '{') continue;
        open.push([CODE, interpolates.endsWith('(') ? ')' : '}', 1]);
        return leave(interpolates === '{' ? at - 1 : at, interpolates);
      }
      if (character === escape && (escape !== close || text[at + 1] === close)) {
        at++;
      } else if (character === close[0] && text.startsWith(close, at)) {
        if (--frame[2] === 0) return (open.pop(), leave(at, close));
        at += close.length - 1;
      } else if (character === nests?.[0] && text.startsWith(nests, at)) {
        frame[2]++;
        at += nests.length - 1;
      }
    }
    return leave(text.length, '');
  }
}
