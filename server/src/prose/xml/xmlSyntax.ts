/** XML has no fixed elements. These are the names in DocBook, DITA, JATS, TEI and the usual files of resources. */
import { STRING_MARKUP } from '../code/strings';
import { type InlineRule, rule } from '../reading/inline';
import { looksLikeCode, readsAsProse } from '../reading/looksLikeCode';
import { setOf } from '../reading/names';

/** A document's paragraphs. No program depends on their text, so only their fixes may be sure. */
export const PARAGRAPHS = setOf('para simpara p shortdesc');

/** Elements whose text is prose however short it is, and in which any unknown element is part of the sentence. */
export const TEXTS = setOf(`${[...PARAGRAPHS].join(' ')} title subtitle titleabbrev navtitle bridgehead refpurpose head
  heading h1 h2 h3 h4 h5 h6 caption li dd td th cmd summary description desc documentation remarks message tooltip`);

/** The other elements that end a paragraph even in the middle of a sentence. */
export const BLOCKS = setOf(`itemizedlist orderedlist variablelist simplelist listitem member procedure step steps ul ol
  dl dt sl sli list item table informaltable simpletable row tr entry stentry figure informalfigure fig mediaobject
  blockquote lq note tip warning caution important example informalexample footnote fn section div string`);

/** Elements that do nothing to the sentence around them. */
export const PHRASES = setOf(`emphasis phrase quote link ulink olink firstterm glossterm citetitle application acronym
  abbrev trademark ph b i u em strong a span q cite hi bold italic underline font accel`);

/** Elements that hold code, data or names, with all that is in them. A control's label is a name too. */
export const VERBATIM_BLOCKS = setOf(`programlisting programlistingco screen screenco literallayout synopsis cmdsynopsis
  funcsynopsis classsynopsis codeblock msgblock pre preformat source sourcecode artwork listing verbatim eg egxml script
  style svg math equation informalequation mathml tex-math author authorgroup editor othercredit personname address
  contrib developer contributor bibliography ref-list indexterm prolog`);
export const VERBATIM_PHRASES = setOf(`code literal command filename varname function parameter option envar classname
  methodname interfacename exceptionname structname structfield constant type property symbol token tag sgmltag markup
  replaceable userinput computeroutput prompt systemitem package database errorname errorcode returnvalue uri email
  keycap keycombo keysym citerefentry inlineequation inline-formula foreignphrase foreign subscript superscript sub sup
  codeph filepath cmdname apiname parmname msgph systemoutput synph tt kbd samp var c monospace g
  guilabel guibutton guiicon guimenu guisubmenu guimenuitem menuchoice uicontrol menucascade wintitle`);

/** The names of elements that hold a name, a key or a command, however much like words it looks. */
const DATA_ELEMENT = new RegExp(
  String.raw`(?:id|key|path|file|dir|directory|url|uri|class|type|version|pattern|regex|args?|argument|argline` +
    String.raw`|command|sql|query|expression|goals|format|flags|options|(?<!display|^)name` +
    String.raw`|author|owner|organization|vendor|publisher|holder|city|country)$`,
);
/** The names of elements in which even one word in lower case is for people. */
const PROSE_ELEMENT = /(?:label|title|message|description|^text|^note|^term|^body|^comment|^hint)$/;
const ONE_WORD = /^[\s\d\uFFFC]*\p{Lu}[\p{Ll}'’-]+(?:[\s.,:!?…][\s\d\uFFFC.:!?…]*)?$/u;
const TWO_WORDS = /(?<![^\s(])\p{L}[\p{Ll}'’]*[,.:]?\s+(?:\uFFFC\S*\s+)*\p{L}[\p{Ll}'’]*(?![^\s,.:;!?)…])/u;
const SQL = /^(?:select\s[^]*\sfrom|insert\s+into|update\s+\S+\s+set|delete\s+from|(?:create|alter|drop)\s+table)\s/i;

/** Whether an element's text is words for people. That of an unknown element is more often a value for a program. */
export function isProse(element: string, text: string): boolean {
  if (TEXTS.has(element)) return true;
  const lines = text.split('\n').map((line) => line.trim());
  if (SQL.test(text) || lines.filter(looksLikeCode).length * 2 >= lines.filter((line) => line !== '').length)
    return false;
  if (DATA_ELEMENT.test(element)) return readsAsProse(text);
  // Several words with capitals are the name of a person or a product.
  if (element === 'name' && /\s/.test(text) && !/\s\p{Ll}{2}/u.test(text)) return false;
  return PROSE_ELEMENT.test(element) || ONE_WORD.test(text) || TWO_WORDS.test(text);
}

/** Resources have the escapes and placeholders of strings, and may hold HTML, in entities or as character data. */
export const MARKUP: readonly InlineRule[] = [
  rule('opaque', /(?:<|&lt;)(?:pre|code)\b/g, /(?:<|&lt;)\/(?:pre|code)(?:>|&gt;)/g),
  rule('gap', /(?:<|&lt;)\/?[a-zA-Z](?:(?!&[lg]t;)[^<>]){0,200}(?:>|&gt;)/g),
  ...STRING_MARKUP,
];
