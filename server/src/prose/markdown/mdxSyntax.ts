import type { BlockParser, InlineParser } from '@lezer/markdown';
import { matchFrom } from '../reading/lines';
import { rest } from './blockListener';

const MODULE_STATEMENT = /^(?:import|export)(?:\s|$)/;
const LONG_TAG = /^<[A-Z][\w.]*(?:\s[^>]*)?$/;
const FENCE = /^(?:`{3,}(?!.*`)|~{3,})/;
const BRACE_OR_QUOTE = /[{}>]|"[^"\n]*"|`[^`]*`/g;
const TAG_START = /<(?:\/?[A-Za-z][\w.:-]*(?=[\s/>]|$)|\/?(?=>))/y;
const CODE_ELEMENT = /<(?:code|kbd|samp|tt|var|math|svg|pre|script|style)[\s>]/y;
const [ANGLE, BRACE] = [...'<{'].map((character) => character.charCodeAt(0));

const depthOf = (text: string): number => text.replace(/[^{([]/g, '').length - text.replace(/[^})\]]/g, '').length;

/** Imports and exports, tags and comments of several lines, and fences, which MDX lets be indented by any amount. */
export const mdxBlock: BlockParser = {
  name: 'IndentedCode',
  parse(context, line) {
    const text = rest(line).trimEnd();
    const fence = FENCE.exec(text)?.[0];
    const closing = fence ?? (text.startsWith('{/*') && !text.includes('*/') ? '*/' : undefined);
    if (closing) {
      while (context.nextLine() && !(fence ? rest(line).startsWith(fence) : line.text.includes(closing)));
      context.nextLine();
    } else if (LONG_TAG.test(text) || (line.pos === 0 && MODULE_STATEMENT.test(text))) {
      // It ends with its tag or at a blank line, unless a bracket is open and the next line is indented or closes it.
      let depth = depthOf(text);
      for (let wasBlank = false; context.nextLine(); wasBlank = line.next < 0) {
        if (line.next < 0 ? depth <= 0 : wasBlank && /^[^\s})\]]/.test(line.text)) break;
        depth += depthOf(line.text);
        if (text[0] === '<' && depth <= 0 && /(?<!=)>/.test(line.text)) {
          // Prose may follow the tag on its last line.
          if (line.text.trimEnd().endsWith('>')) context.nextLine();
          break;
        }
      }
    } else {
      return false;
    }
    return true;
  },
  endLeaf: (_, line) => FENCE.test(rest(line)) || LONG_TAG.test(rest(line)),
};

/** The end of the expression or JSX tag that starts at `from`, or undefined if it is not closed. */
function endOf(text: string, from: number): number | undefined {
  const last = text[from] === '{' ? '}' : '>';
  let depth = 0;
  for (let mark = matchFrom(BRACE_OR_QUOTE, text, from); mark; mark = BRACE_OR_QUOTE.exec(text)) {
    depth += mark[0] === '{' ? 1 : mark[0] === '}' ? -1 : 0;
    if (depth <= 0 && mark[0] === last) return mark.index + 1;
  }
  return undefined;
}

export const mdxInline: InlineParser = {
  name: 'Jsx',
  before: 'Patterns',
  parse(context, next, at) {
    const { text, offset } = context;
    if (next === ANGLE && matchFrom(CODE_ELEMENT, text, at - offset)) return -1;
    if (next !== BRACE && !(next === ANGLE && matchFrom(TAG_START, text, at - offset))) return -1;
    // One that is not closed in its paragraph hides the rest only if it plainly holds code.
    const end =
      endOf(text, at - offset) ?? (/^[^\n]{0,80}[={(]/.test(text.slice(at - offset + 1)) ? text.length : undefined);
    return end === undefined
      ? -1
      : context.addElement(context.elt(next === BRACE ? 'Opaque' : 'HTMLTag', at, offset + end));
  },
};
