import type { CodeOptions, Format } from '../format';
import { namesIn } from '../reading/names';
import { byLine, type Paragraphs } from '../reading/byLine';
import { prefixLength } from '../reading/lines';
import type { SourceLine } from '../../text/sourceText';
import { type CommentState, readCommentLine } from './comments';
import { addIdentifiers } from './identifiers';
import { JsxProse } from './jsxProse';
import { LABEL_MARKUP } from './jsxSyntax';
import type { ElementMark } from './elementScanner';
import { LineScanner, type Listener, type ScannerState } from './scanner';
import { STRING_MARKUP, stringGuard } from './strings';
import type { Construct } from './syntax';
import { type ProgrammingLanguage, SYNTAXES } from './syntaxes';

interface CodeState extends ScannerState {
  comment: CommentState;
  /** The mark of the line comment on the last line, and its column if it followed code. */
  run?: [mark: string, column: number];
}

const AFTER_OPENING = /^[*!|]*<?/;
const STAR_MARGIN = /^\s*\*+(?=\s|$|@)/;
const ALONE = -1;

/** Comments, doc strings and the text of JSX, and on request strings and identifiers. */
export function code(language: ProgrammingLanguage, options: CodeOptions): Format {
  return byLine<CodeState>({ open: [], waiting: [], previous: '', comment: {} }, (line, state, paragraphs) => {
    const listener = new CodeLine(line, state, paragraphs, options);
    new LineScanner(SYNTAXES[language], line, state, listener).scan();
    listener.jsx?.flush();
  });
}

class CodeLine implements Listener {
  jsx: JsxProse | undefined;
  private readonly run: CodeState['run'];

  constructor(
    private readonly line: SourceLine,
    private readonly state: CodeState,
    private readonly paragraphs: Paragraphs,
    private readonly options: CodeOptions,
  ) {
    this.run = state.run;
    state.run = undefined;
    if (!this.run && state.open.length === 0) state.comment = {};
  }

  code(from: number, to: number): void {
    const { line, paragraphs } = this;
    const text = line.text.slice(from, to);
    paragraphs.names += namesIn(text);
    if (!this.options.identifiers || text.trim() === '') return;
    this.jsx?.flush();
    paragraphs.end();
    addIdentifiers(paragraphs.builder, line.start + from, text);
  }

  text(from: number, to: number): void {
    (this.jsx ??= new JsxProse(this.line, this.paragraphs)).text(from, to);
  }

  mark(mark: ElementMark, at: number): void {
    (this.jsx ??= new JsxProse(this.line, this.paragraphs)).mark(mark, at);
  }

  content(construct: Construct, from: number, to: number, close: string, opening?: number): void {
    const { line, state, paragraphs } = this;
    // A string in a tag or an expression does not end the sentence around it, unless it is read itself.
    const isRead = construct.kind !== 'other' && (construct.kind !== 'string' || this.options.strings);
    if (this.jsx && !isRead) return;
    this.jsx?.flush();
    const isLineComment = construct.kind === 'comment' && construct.ends === 'line';
    if (opening !== undefined && !(isLineComment && this.continues(opening, from))) {
      paragraphs.end();
      state.comment = {};
    }
    if (construct.kind === 'string' && this.options.strings) {
      paragraphs.add(line, from, to, STRING_MARKUP, stringGuard(construct, close));
    } else if (construct.kind === 'label') {
      const text = line.text.slice(from, to);
      paragraphs.addPart({ start: line.start + from, text, line, rules: LABEL_MARKUP, language: 'html' });
    } else if (construct.kind === 'comment' || construct.kind === 'doc') {
      const hasMargin = construct.kind === 'comment' && !isLineComment;
      const margin = hasMargin
        ? prefixLength(opening === undefined ? STAR_MARGIN : AFTER_OPENING, line.text.slice(from, to))
        : 0;
      readCommentLine(line, from + margin, to, state.comment, paragraphs);
      // The text of a first line is indented as far as its opening mark.
      if (opening !== undefined && construct.kind === 'doc') state.comment.indent = opening;
    }
  }

  /** Whether a line comment is the next line of the one above it. */
  private continues(opening: number, from: number): boolean {
    const {
      run,
      line: { text },
    } = this;
    const mark = text.slice(opening, from).replace(/ [|^]$/, '');
    const isAlone = text.slice(0, opening).trim() === '';
    const continues = isAlone && run?.[0] === mark && (run[1] === ALONE || run[1] === opening);
    this.state.run = continues ? run : [mark, isAlone ? ALONE : opening];
    return continues;
  }
}
