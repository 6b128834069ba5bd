import type { Span } from '../../engine';
import { isProgram } from '../../prose/languages';
import type { CheckedDocument } from '../checkedDocument';
import { type FixContext, joined, REACH, within } from './fixContext';
import { ENGLISH_WORDS, FOREIGN_WORDS } from '../../engine/lexicon';

const WORD = /(?<![\p{L}\p{M}\d_./@#$-])[\p{L}\p{M}]+(?![\p{L}\p{M}\d_/-]|\.\w)/gu;
/** An accent, or a word in another script. One Greek letter may be a symbol. */
const FOREIGN_LETTERS = /(?![a-z])\p{Script=Latin}|\p{M}|\P{Script=Latin}{2}/iu;
/** The article or pronoun in "l'exemple" and "dell'utente". */
const ELISION = /(?<![\p{L}'’])(?:[cdjlnms]|qu|dell|nell|all)['’](?=[aeiouhé]\p{L})/giu;
const SENTENCE_END = /[.!?:;]\s|[()—]|\n\n/;
const PHRASE_END = /[^\p{L}\p{M}\s'’-]/u;

/** An unknown word counts for this much of a foreign one, since it may as well be jargon or another typo. */
const UNKNOWN_WORD_WEIGHT = 0.4;
/** A lead of this many words settles that a text is English. */
const ENGLISH_LEAD = 2;

/** The language tag in `README.fr.md`, `README_pt-BR.md` or `docs/de/`. */
const TAG_IN_PATH = new RegExp(
  String.raw`(?<=^|[/.]|[A-Z]{2}[-_]|[-_](?=[a-z]{2}[-_][A-Z]{2}))` +
    String.raw`([a-z]{2}|(?<=[A-Z][-_.])[A-Z]{2})(?:[-_][a-zA-Z]{2,4})?(?=\/|\.\w+$)`,
  'g',
);
/** How HTML, front matter, AsciiDoc, Typst and LaTeX declare a language. */
const DECLARATION = new RegExp(
  String.raw`(?<![\w-])lang(?:uage)?(?:=|: +)["']?([a-z]{2})(?![a-z])` +
    String.raw`|\\(?:selectlanguage|setmainlanguage|begin\{otherlanguage\*?\})\{(\w+)|([a-z]+)\]\{babel\}`,
  'gi',
);
/** An element of HTML or Typst that gives another language for just its own text. */
const IN_FOREIGN_ELEMENT = /<(?!html|body)\w+\s[^<>]*\blang=["']?(?!en)\w[^<]*$|\blang: *"(?!en)[^()]*\)\[[^\]]*$/;
const ENGLISH_NAME = /^(?:en|\w*english|american|british|canadian|australian)$/i;

let languageNames: Intl.DisplayNames | undefined;

/**
 * Tells English from other languages by their small words. The engine does so only for a whole purview of unknown
 * words, which a heading, a short quotation or a sentence full of English terms is not.
 */
export class LanguageDetector {
  constructor(
    private readonly document: CheckedDocument,
    private readonly path: string | undefined,
  ) {}

  /** The nearest text that is clear about its language decides. If none is, the text is taken for English. */
  isForeign(context: FixContext): boolean {
    const { finding, prose } = context;
    const unknown = this.unknownWordsIn({ start: finding.start - REACH, end: finding.end + REACH });
    unknown.delete(finding.unknownWord ?? '');
    if (hasForeignNeighbour(context) || IN_FOREIGN_ELEMENT.test(context.source.before)) return true;

    const leadIn = (text: string): number => englishLead(text, unknown);
    const sentence = leadIn(joined(within(prose, SENTENCE_END)));
    if (this.isDeclaredForeign(context)) return sentence < ENGLISH_LEAD;
    if (sentence >= ENGLISH_LEAD || sentence <= -1) return sentence < 0;

    // A heading belongs with what follows it.
    const blocks = this.document.blocksAt({ start: finding.start - REACH, end: finding.end + REACH });
    const own = blocks.findIndex(({ end }) => end >= finding.end);
    let lead = leadIn(joined(prose));
    for (const block of [...blocks.slice(own + 1, own + 3), ...blocks.slice(0, own).reverse()]) {
      if (lead >= ENGLISH_LEAD || lead <= -ENGLISH_LEAD) break;
      lead += leadIn(block.prose.slice(0, REACH));
    }
    return lead <= -1;
  }

  private unknownWordsIn(span: Span): Set<string> {
    return new Set(this.document.findingsAt(span).flatMap(({ unknownWord }) => unknownWord ?? []));
  }

  private isDeclaredForeign({ language, source }: FixContext): boolean {
    if (isProgram(language)) return false;
    const head = this.document.slice(0, REACH);
    const declarations = [[...head.matchAll(DECLARATION)].at(0), [...source.before.matchAll(DECLARATION)].at(-1)];
    const isForeign = (match: RegExpExecArray | undefined): boolean =>
      match !== undefined && (match[1] ? isForeignTag(match[1]) : !ENGLISH_NAME.test(match[2] ?? match[3]));
    return declarations.some(isForeign) || [...(this.path ?? '').matchAll(TAG_IN_PATH)].some(isForeign);
  }
}

/** How many more words speak for English than against it. */
function englishLead(text: string, unknown: ReadonlySet<string>): number {
  let lead = -(text.match(ELISION)?.length ?? 0);
  for (const [word] of text.matchAll(WORD)) {
    if (ENGLISH_WORDS.has(word.toLowerCase())) lead++;
    else if (isForeignWord(word)) lead--;
    else if (unknown.has(word)) lead -= UNKNOWN_WORD_WEIGHT;
  }
  return lead;
}

function isForeignWord(word: string): boolean {
  // A word in capitals is an abbreviation.
  return word !== word.toUpperCase() && (FOREIGN_WORDS.has(word.toLowerCase()) || FOREIGN_LETTERS.test(word));
}

/** A phrase such as "par exemple" may stand in an English sentence with nothing to mark it. */
function hasForeignNeighbour({ prose }: FixContext): boolean {
  const { before, after } = within(prose, PHRASE_END);
  const neighbours = [before.trim().split(/\s+/).at(-1), after.split(/\s+/).at(1)];
  return neighbours.some((word) => FOREIGN_WORDS.has(word?.toLowerCase() ?? ''));
}

function isForeignTag(tag: string): boolean {
  languageNames ??= new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  return !ENGLISH_NAME.test(tag) && languageNames.of(tag) !== undefined;
}
