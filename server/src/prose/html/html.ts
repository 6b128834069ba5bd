import { code } from '../code/code';
import type { CodeOptions, Format, Section, Source } from '../format';
import { Tokenizer } from '../htmlLibraries';
import { MAX_PARAGRAPH_LENGTH } from '../limits';
import { readEmbedded } from '../reading/embedded';
import { prefixLength } from '../reading/lines';
import { STEP } from '../reading/tagReader';
import { expressionAt } from './expressions';
import { HtmlReader, type PageState, saved } from './htmlReader';
import { EXPRESSION_MARKUP, MARKUP } from './htmlSyntax';

const ASTRO_OPENING = /^\s*---/;
/** What ends a program, by what holds it. */
const CLOSINGS: Record<string, RegExp> = { script: /<\/script/i, style: /<\/style/i, frontMatter: /^---/ };

/** HTML and the component formats that build on it. Their markup and their programs are read by turns. */
export function page(dialect: 'html' | 'vue' | 'svelte' | 'astro', options: CodeOptions): Format {
  const jsx = dialect === 'svelte' || dialect === 'astro' ? code('javascriptreact', options) : undefined;

  function readPart(source: Source, start: number, state: PageState): Iterable<Section> {
    if (state.program) return readProgram(source, start, state.program, options);
    const end = dialect === 'astro' && start === 0 ? prefixLength(ASTRO_OPENING, source.slice(0, STEP)) : 0;
    if (end === 0) return readMarkup(source, start, state, jsx);
    return [{ end, lookahead: 0, blocks: [], state: saved({ program: ['frontMatter', 'typescript'] }) }];
  }

  return function* (source, start, first) {
    let [at, state] = [start, first];
    do {
      for (const section of readPart(source, at, JSON.parse(state ?? '{}') as PageState)) {
        if (section.end > at || section.end === source.length) yield section;
        [at, state] = [section.end, section.state];
      }
    } while (at < source.length);
  };
}

function* readProgram(
  source: Source,
  start: number,
  [holder, language, state]: NonNullable<PageState['program']>,
  options: CodeOptions,
): Generator<Section> {
  const embedding = { format: code(language, options), language, closing: CLOSINGS[holder] };
  for (const section of readEmbedded(embedding, source, start, state))
    yield { ...section, state: section.state && saved({ program: [holder, language, section.state] }) };
}

/** Reads up to the next program, or to the end. `jsx` is the format of expressions, if the dialect has them. */
function* readMarkup(source: Source, start: number, state: PageState, jsx: Format | undefined): Generator<Section> {
  const reader = new HtmlReader(source, start, state, jsx ? EXPRESSION_MARKUP : MARKUP, () => tokenizer.pause());
  const tokenizer: Tokenizer = new Tokenizer({ decodeEntities: false }, reader);
  let reach = 0;
  for (let at = start; at < source.length;) {
    const step = source.slice(at, at + STEP);
    const isAtBrace = jsx !== undefined && step[0] === '{';
    const expression = (reader.expression = isAtBrace ? expressionAt(source, at, jsx) : undefined);
    reach = Math.max(reach, at + STEP, isAtBrace ? (expression?.end ?? at + MAX_PARAGRAPH_LENGTH) : 0);
    const brace = jsx ? step.indexOf('{', 1) : -1;
    // The tokenizer would take an expression's quotes and angle brackets for markup.
    const chunk = expression ? '_'.repeat(expression.end - at) : brace < 0 ? step : step.slice(0, brace);
    tokenizer.write(chunk);
    yield* reader.takeSections(reach);
    if (!tokenizer.running) return;
    at += chunk.length;
  }
  // In a title the tokenizer holds text back while it waits for the closing tag. Elsewhere what it holds is half-typed
  // markup.
  if (reader.tag === 'title') tokenizer.end();
  reader.endSection(source.length);
  yield* reader.takeSections(source.length);
}
