import { LineScanner, type Listener, type ScannerState } from '../../prose/code/scanner';
import { type ProgrammingLanguage, SYNTAXES } from '../../prose/code/syntaxes';
import { formatOf } from '../../prose/formats';
import { SourceText } from '../../text/sourceText';
import type { Steps } from './steps';

export interface TextSink {
  code(text: string): void;
  prose(text: string): void;
}

/** Longer lines are data, or made by a program. */
const MAX_LINE_LENGTH = 2000;
const LINES_PER_STEP = 50;

/** Matches a code span or an address in a comment. */
const CODE_IN_COMMENT = /`([^`]+)`|:\/\/\S+/g;
/**
 * What a document has outside its prose that is no code either: addresses, tags, link targets and labels, and the
 * comments and strings of its listings. These are written like prose, slips and all.
 */
const NOT_CODE = new RegExp(
  String.raw`:\/\/\S+|<!--[^]*?(?:-->|$(?![^]))|<\/?[a-z][^<>]*>|\][([][^\s()[\]]*` +
    String.raw`|^ *(?:\[[^[\]\n]*\]:|\.\. _).*|(?:\/\/|\/\*|(?<!\S)[#*] ).*|"[^"\n]*"|\B'[^'\n]*'`,
  'gm',
);

/** Parts a file's text into its code and its prose. Strings are neither. */
export function partText(text: string, languageId: string, sink: TextSink): Steps {
  return languageId in SYNTAXES
    ? partProgram(new SourceText(text), languageId as ProgrammingLanguage, sink)
    : partDocument(text, languageId, sink);
}

function* partProgram(source: SourceText, language: ProgrammingLanguage, sink: TextSink): Steps {
  const state: ScannerState = { open: [], waiting: [], previous: '' };
  // The values of a YAML file are strings without quotes, and often whole sentences.
  const codeOf = (text: string): string => (language === 'yaml' ? (/^[\s-]*[\w.-]+:/.exec(text)?.[0] ?? '') : text);
  let line = source.lineFrom(0);
  const listener: Listener = {
    code: (from, to) => sink.code(codeOf(line.text.slice(from, to))),
    text: (from, to) => sink.prose(line.text.slice(from, to)),
    mark: () => undefined,
    content({ kind }, from, to) {
      if (kind !== 'comment' && kind !== 'doc') return;
      sink.prose(line.text.slice(from, to).replace(CODE_IN_COMMENT, (_, code = '') => (sink.code(code), ' ')));
    },
  };
  for (let count = 1; line.start < source.length && line.text.length <= MAX_LINE_LENGTH; count++) {
    new LineScanner(SYNTAXES[language], line, state, listener).scan();
    line = source.lineFrom(line.next);
    if (count % LINES_PER_STEP === 0) yield;
  }
}

function* partDocument(text: string, languageId: string, sink: TextSink): Steps {
  let at = 0;
  for (const { blocks, end, names = '' } of formatOf(languageId)(new SourceText(text), 0)) {
    let rest = '';
    for (const { start, prose, pieces } of blocks) {
      sink.prose(prose);
      for (const piece of pieces) {
        if (piece.kind !== 'text') continue;
        rest += `${text.slice(at, start + piece.start)}\n`;
        at = start + piece.end;
      }
    }
    // All that a notebook holds is in strings, its output and pictures too.
    sink.code(languageId === 'jupyter' ? names : (rest + text.slice(at, end)).replace(NOT_CODE, ' '));
    at = end;
    yield;
  }
}
