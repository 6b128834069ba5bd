import { ADDRESS, type InlineRule, rule } from '../reading/inline';
import { setOf } from '../reading/names';

/** Directives whose argument is prose. Of the others, only the body is. */
export const TITLED_DIRECTIVES =
  setOf(`admonition attention caution centered contents danger dropdown epigraph error hint impl-detail important
  list-table note replace rubric seealso sidebar table tip todo topic warning`);

/** Directives whose argument is a version, and then prose. */
export const VERSION_DIRECTIVES = setOf('deprecated versionadded versionchanged versionremoved');

/** Directives whose body is not prose. */
export const VERBATIM_DIRECTIVE = new RegExp(
  `code|console|output|^(?:${`autosummary csv-table digraph doctest graph graphviz highlight image include index
  ipython jupyter-execute literalinclude math mermaid meta parsed-literal plot productionlist prompt raw role
  runblock terminal tabularcolumns test\\w+ toctree uml`
    .split(/\s+/)
    .join('|')})$`,
);

const ROLE = String.raw`:[\w.+-]{1,40}(?::[\w.+-]{1,40}){0,2}:`;

export const RST_MARKUP: readonly InlineRule[] = [
  rule('opaque', /``/g, /``(?!`)/g),
  rule('silent', /\\(?:\r?\n *|\s)|(?<=:):$/g),
  rule('escape', /\\[^]/g),
  rule('phrase', /:(?:emphasis|strong|dfn|title-reference):`/g, /`/g),
  // A link with a target of its own. One without is found by its text, which no fix may change.
  rule(
    'phrase',
    new RegExp(String.raw`(?::(?:ref|doc|term|any|download|numref):|(?<![\w:\`]))\`(?=[^\`<]+\s<[^\`<>]+>\`)`, 'g'),
    /(?<!\s)\s+<[^`<>]+>`_{0,2}/g,
  ),
  rule('opaque', new RegExp(String.raw`(?:${ROLE}|_)?\`[^\`]+\`(?:__?|${ROLE})?|${ROLE}\`\S*`, 'g')),
  ADDRESS,
  rule('silent', / ?\[(?:#[\w-]*|\*|\d+)\]_/g),
  rule('opaque', /\[[\w.-]+\]_|\|[^\s|][^|\n]*\|_{0,2}|(?<![\w.-])[a-zA-Z\d][\w.-]*_(?!\w)/g),
  // An argument's name after the word that it is named for, or with an ending: "the key *key*", "the *n*\ th".
  rule('opaque', /\*(\w+)\*(?:(?<=\b\1\s+\*\1\*)|\\ (?:th|s)\b)/g),
  rule('phrase', /(?<![\w*])\*\*(?=\S)/g, /(?<=\S)\*\*(?!\w)/g),
  rule('phrase', /(?<![\w*])\*(?=[^\s*])/g, /(?<=[^\s\\])\*(?!\w)/g),
];
