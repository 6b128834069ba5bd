import { tagRole, VERBATIM_BLOCKS, VERBATIM_PHRASES } from '../htmlTags';
import { MAX_NESTING } from '../limits';
import { indentOf, matchFrom } from '../reading/lines';
import { looksLikeCode } from '../reading/looksLikeCode';
import { Matcher } from '../reading/matcher';
import { setOf } from '../reading/names';
import { ATTRIBUTE_VALUES } from './jsxSyntax';
import { CHILDREN, CODE, type Construct, type Frame, SLASHES, STARS, TAG } from './syntax';

/**
 * What a tag or an expression does to the text around it. `opens` and `closes` are the tags of a phrase, `gap` is any
 * other tag inside a sentence, and `silent` is the rest of a tag.
 */
export type ElementMark = 'block' | 'opens' | 'closes' | 'space' | 'gap' | 'opaque' | 'silent';

export interface ElementListener {
  code(from: number, to: number): void;
  /** What one line holds of the text between tags. */
  text(from: number, to: number): void;
  mark(mark: ElementMark, at: number): void;
}

/** The start of a tag, with the types that a generic component is given. */
const TAG_START = /<(\/?)([A-Za-z_$][\w.:$-]*|(?=>))(?:<(?!\/)[^<>]*(?:<[^<>]*>[^<>]*){0,3}>)?/y;
const TAG_MARK = /\/?>|[{<]/g;
const IN_TAG = [SLASHES, STARS, ...ATTRIBUTE_VALUES];
const TEXT_END = /[<{}]/g;
/** Prettier writes this where a line break would swallow a space. */
const SPACE = /\{(?:" +"|' +'|` +`)\}/y;
/** Astro allows HTML's comments, and its elements that need no closing tag. */
const COMMENT = /<!--.*?(?:-->|$)/y;
const VOID_ELEMENTS = setOf('area base br col embed hr img input link meta source track wbr');
const STATEMENT = /^(?:[)}\]]|\/[/*]|(?:import|export|const|let|var|function|class|return)\b)/;

const isVerbatim = (name: string): boolean =>
  VERBATIM_BLOCKS.has(name.toLowerCase()) || VERBATIM_PHRASES.has(name.toLowerCase());

/** Divides what one line holds of JSX into text, tags and expressions. It leaves the expressions to its caller. */
export class ElementScanner {
  private readonly constructs: Matcher<Construct>;

  constructor(
    private readonly text: string,
    private readonly open: Frame[],
    private readonly listener: ElementListener,
    private readonly enterConstruct: (construct: Construct, match: RegExpExecArray) => number,
  ) {
    this.constructs = new Matcher(IN_TAG, text);
  }

  /** Goes on in a tag or among an element's children, and gives the offset reached. */
  scan(frame: Frame, from: number): number {
    if (from === 0 && this.isPastElement()) return this.abandon(from);
    return frame[0] === TAG ? this.inTag(frame, from) : this.inChildren(from);
  }

  /** Takes the start of the tag at `at`. */
  enter(at: number): number {
    const { open, listener } = this;
    const isOutermost = open.at(-1)?.[0] !== CHILDREN;
    const tag = matchFrom(TAG_START, this.text, at);
    if (!tag || (isOutermost && open.length >= MAX_NESTING)) return at + 1;
    const [{ length }, slash, name] = tag;
    if (slash) this.close(name);
    const isInText = open.at(-1)?.[0] === CHILDREN;
    listener.mark(isInText ? markOf(name, slash === '') : 'block', at);
    open.push([TAG, slash + name, isOutermost ? indentOf(this.text) : 0]);
    return at + length;
  }

  private inTag([, name, indent]: Frame, from: number): number {
    const { text, open, listener } = this;
    const mark = matchFrom(TAG_MARK, text, from);
    const construct = this.constructs.next(from);
    const isConstructFirst = construct !== undefined && construct.match.index < (mark?.index ?? Infinity);
    const to = isConstructFirst ? construct.match.index : (mark?.index ?? text.length);
    if (from === 0 && text !== '') listener.mark('silent', 0);
    listener.code(from, to);
    if (isConstructFirst) return this.enterConstruct(construct.rule, construct.match);
    if (!mark) return to;

    if (mark[0] === '{') open.push([CODE, '}', 1]);
    else open.pop();
    // A tag that is still being typed ends where the next starts.
    if (mark[0] === '<') return to;
    if (mark[0] === '>' && name[0] !== '/' && !VOID_ELEMENTS.has(name) && open.length < MAX_NESTING)
      open.push([CHILDREN, name, indent]);
    return to + mark[0].length;
  }

  private inChildren(from: number): number {
    const { text, open, listener } = this;
    const to = matchFrom(TEXT_END, text, from)?.index ?? text.length;
    if (to > from && !open.some(([kind, name]) => kind === CHILDREN && isVerbatim(name))) listener.text(from, to);
    if (to === text.length) return to;
    // Text may not hold a closing brace, so this one ends the code around an element that is not closed yet.
    if (text[to] === '}') return this.abandon(to);
    if (text[to] === '<') return matchFrom(COMMENT, text, to) ? COMMENT.lastIndex : this.enter(to);
    const isSpace = matchFrom(SPACE, text, to) !== null;
    listener.mark(isSpace ? 'space' : 'opaque', to);
    if (isSpace) return SPACE.lastIndex;
    open.push([CODE, '}', 1]);
    return to + 1;
  }

  /** Closes the nearest element of the name, and any that are left open inside it. */
  private close(name: string): void {
    const index = this.open.findLastIndex(([kind, each]) => kind !== CHILDREN || each === name);
    if (this.open[index]?.[0] === CHILDREN) this.open.length = index;
  }

  /** Whether the line is code that is indented no more than the outermost element, which is then not closed yet. */
  private isPastElement(): boolean {
    const text = this.text.trim();
    if (indentOf(this.text) > this.open[this.outermost()][2] || /^[<{/]?>|^[<{]/.test(text)) return false;
    return STATEMENT.test(text) || (this.open.at(-1)?.[0] === CHILDREN && looksLikeCode(text));
  }

  private abandon(at: number): number {
    this.open.length = this.outermost();
    this.listener.mark('block', at);
    return at;
  }

  private outermost(): number {
    return this.open.findLastIndex(([kind]) => kind !== TAG && kind !== CHILDREN) + 1;
  }
}

function markOf(name: string, opens: boolean): ElementMark {
  if (isVerbatim(name)) return VERBATIM_BLOCKS.has(name.toLowerCase()) ? 'block' : opens ? 'opaque' : 'silent';
  const role = tagRole(name);
  return role === 'phrase' ? (opens ? 'opens' : 'closes') : role === 'opaque' ? 'gap' : role;
}
