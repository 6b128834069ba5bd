import { ADDRESS, BACKTICKS, COLUMN_GAP, ENTITY, type InlineRule, rule } from '../reading/inline';

const anyOf = (names: string): string => `(?:${names.split(/\s+/).join('|')})`;

/** The names that start a tool's directive: before a hyphen or a colon, alone, and as the key of a setting. */
const PREFIXES = anyOf(
  'eslint stylelint tslint jshint jslint oxlint biome prettier deno dprint markdownlint swift-format',
);
const WORDS =
  anyOf(String.raw`noqa nosec nolint NOLINT\w* NOSONAR NOPMD noinspection shellcheck hadolint yamllint cppcheck-\w+
  clang-format ReSharper LCOV_\w+ fall-?through fallthru #region #?endregion`);
const KEYS =
  anyOf(String.raw`pylint pyright mypy ruff flake8 isort fmt yapf pragma coding encoding rubocop typed swiftlint
  phpcs luacheck lint checkov tfsec vim? ignore ignore_for_file yaml-language-server renovate syntax webpack\w+
  frozen_string_literal CHECKSTYLE`);
/** Tags that no description follows. */
const BARE_TAGS =
  anyOf(String.raw`author copyright licen[cs]e since version sa link module namespace memberof name alias package
  category import\w* extends augments implements ingroup defgroup addtogroup fn func function method class
  callback event fires rdname aliases keywords export spec default\w* covers uses dataProvider group cfg`);

/** Lines that speak to a tool, and lines of names. */
export const PRAGMA = new RegExp(
  `^(?:${[
    String.raw`${PREFIXES}[-:]|${WORDS}\b|${KEYS} ?[:=](?! [A-Za-z]+ [a-z]+ [a-z])|[@\\]${BARE_TAGS}\b`,
    String.raw`!\s*/|-\*-|<(?:reference|amd-module|editor-fold)\b` +
      String.raw`|[#@] ?source(?:Mapping)?URL=|### ?\(?autoload|Local Variables:`,
    String.raw`(?:eslint|jshint|jslint) [\w/@-]+:` +
      String.raw`|(?:globals?|exported) [\w$]+(?:(?:, *|: ?)[\w$]+)+$|(?:istanbul|c8|v8) ignore`,
    String.raw`@(?:ts-|flow|jsx|jest-|vitest-|vite-|__|psalm-|phpstan-)|type: ?(?:\S+$|ignore|[\w.]*[[(])`,
    String.raw`\+build |\+\w+[:=]|#cgo |go:\w|sys\w*\t|export \w+$` +
      String.raw`|:\w+:$|:yields: \w+(?:, \w+)*$|(?:end )?namespace [\w:]+$`,
    String.raw`SPDX-|(?:Copyright|COPYRIGHT) (?:\(|©|\d)|\([cC]\) \d|©|Licen[cs]e:|~[|^v]* ?(?:ERROR|WARN|NOTE|HELP)`,
    String.raw`:(?:[rv]\w*)?type\b|\.\. (?:_|[\w-]+:: \S+$)|\[[^\]]+\]: +\S+$|\*{0,2}\w+(?:, \w+)* : \S`,
    String.raw`=(?:over|back|pod|encoding|for|begin|end)\b`,
  ].join('|')})`,
);

const TYPE = String.raw`(?: *\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}| +\[[A-Z:#][^\]]*\])?`;
const NAME = String.raw`(?: +(?:\[[^\]]*\]|[^\s$]+ +[&.]*\$\w+|\S+))?`;
const NAMING_TAGS =
  anyOf(`param tparam typeParam arg argument prop property template typedef throws? exception raise retval field
  var member option yieldparam string int number bool tab table array see`);

/** What starts a paragraph without being prose: a tag with its type and name, a field, a bullet, a heading's marks. */
export const HEAD = new RegExp(
  `^(?:${[
    String.raw`[@\\]${NAMING_TAGS}\b(?:\[[^\]]*\])?${TYPE}${NAME}${TYPE}`,
    String.raw`@returns? +(?:\S*[|\\<[]\S*|bool|int|mixed|void|self|static)(?= |$)`,
    String.raw`[@\\][a-zA-Z]+(?= |$|\{)(?<!\\[abcep]|\\ref|\\code|\\link)${TYPE}`,
    String.raw`:\w+(?: [^:]{1,80})?:(?= |$)|\.\. [\w-]+::|\.PARAMETER \w+|\.[A-Z]{4,}$|=(?:head\d|item)`,
    String.raw`- Parameter \w+:|(?:[-*+•:!]|\d{1,3}[.)]|#{1,6}|={1,6})(?= )` +
      String.raw`|(?:TODO|FIXME|XXX|HACK|NOTE|BUG|MARK|SAFETY)\b(?:\([^)]*\))?:?`,
  ].join('|')})(?: +-(?= ))?`,
);

/** How the paragraphs of the common licences' notices begin. */
const LICENCE = new RegExp(
  `^(?:${[
    String.raw`(?:Licensed|Distributed|Released) (?:under|to) ` +
      String.raw`|Unless required by applicable|Permission is hereby granted`,
    String.raw`Redistributions? (?:and use|of source|in binary)` +
      String.raw`|The above copyright notice|TH(?:E|IS) SOFTWARE IS PROVIDED`,
    String.raw`(?:This \w+|\S+) is (?:free software|distributed in the hope)|You should have received a copy`,
    String.raw`This Source Code Form is subject|Use of this source code is governed`,
  ].join('|')})`,
);

/** Runs of lines that hold none of the writer's prose: examples, formulas, licences and lists of authors. */
interface Listing {
  readonly open: RegExp;
  /** Without it, a blank line ends the listing. */
  readonly close?: RegExp;
  /** Whether the line that ends it is read. */
  readonly keepsLast?: true;
}

export const LISTINGS: readonly Listing[] = [
  { open: /^```(?!.*```)|^~~~(?!~)/, close: /^(?:```|~~~)/ },
  { open: /^(?:<[^<>]*>)?<pre\b(?!.*<\/pre>)/i, close: /<\/pre>/i },
  { open: /^<code\b(?!.*<\/code>)/, close: /<\/code>/ },
  { open: /^[@\\](?:code|verbatim|dot)\b(?!\{?[^.]+\})/, close: /[@\\]end(?:code|verbatim|dot)/ },
  { open: /^\{\{\{$|^\{\[$|^\{@(?:code|snippet)[^}]*$/, close: /^(?:\}+|\]\})$/ },
  {
    open: /^@(?:examples?|usage)\b|^\.EXAMPLE|^:?call-seq:/,
    close: /^@\w|^\.[A-Z]{4}|^[A-Z]\w* [a-z]+ [a-z]+ /,
    keepsLast: true,
  },
  { open: /^(?:>>>|iex>|julia>|\$>?) / },
  { open: /^\$\$(?!.*\$\$)|^\\\[(?!.*\\\])|^[@\\]f\[/, close: /\$\$|\\\]|[@\\]f\]|^$/ },
  { open: LICENCE },
  { open: /^(?:Authors?|Maintainers?|Contributors?):/, close: /^$|\b[a-z]+ [a-z]+ [a-z]+\b/, keepsLast: true },
];

const STRESSED = anyOf(
  'not no do does did is are was be has have can cannot may must should will and or but only never always',
);

/**
 * The markup of Javadoc, JSDoc, Doxygen, XML comments, Markdown, Sphinx, RDoc, POD and Emacs, which seldom disagree.
 */
export const COMMENT_MARKUP: readonly InlineRule[] = [
  rule('opaque', /`[^\s`']+'|(?::[\w-]{1,20}){1,2}:`[^`]*`|\[`[^`]*`\](?:\([^()\s]*\)|\[[^[\]]*\])?/g),
  ...BACKTICKS,
  ADDRESS,
  ENTITY,
  rule(
    'opaque',
    new RegExp(
      String.raw`\{@\w+(?:[^{}]|\{[^{}]*\})*\}|\\\w+\{[^{}]*\}|[@\\](?:[acp]|ref) +\w+` +
        String.raw`|\b[CLFE]<[^<>]*>|\bC<<[^<]*?>>|\\\\?[[<{][\w-]+[\]>}]`,
      'g',
    ),
  ),
  rule('opaque', /<(?:code|tt|c|kbd|samp|var|pre)(?: [^<>]*)?>/gi, /<\/(?:code|tt|c|kbd|samp|var|pre)>/gi),
  rule(
    'break',
    new RegExp(
      String.raw`<\/?(?:summary|remarks|param|typeparam|returns|value|exception` +
        String.raw`|example|para|item|term|description|list)(?: [^<>]*)?>`,
      'g',
    ),
  ),
  rule('tag', /(?<!\w)<[a-zA-Z][\w-]*(?:\s+[\w:-]+=[^<>]*)?\s*\/?>|<\/[a-zA-Z]\w*>|<(?:br ?\/?|[bi]|em)>/g),
  // A formula.
  rule('opaque', /\$\$[^$]+\$\$|[@\\]f\$[^$]+\$|(?<![\w$])\$(?=[^$]*[\\^{])(?!\s)[^$\n]+(?<!\s)\$(?!\w)/g),
  // Small words in marks are stressed, and are no names.
  rule('phrase', new RegExp(String.raw`(?<![\w*])[*_](?=${STRESSED}[*_](?!\w))`, 'g'), /[*_]/g),
  // A name in marks, a call, and an item of an array.
  rule(
    'opaque',
    new RegExp(
      String.raw`(?<![\w\]])(?:\[[\w.:#]+\](?![([])|\+\w+\+|\|\w+\||'[a-z]\w*'|"[a-z]\w*"|\*[a-z]\w*\*|_[a-z]+_)` +
        String.raw`(?!\w)|\b\w+(?:\((?!s\))[^()]*\)|(?:\[(?!s\])[^[\]]*\])+(?!\())`,
      'g',
    ),
  ),
  rule('phrase', /\[(?=[^[\]]+\](?:\(|\[(?!\])))/g, /\](?:\([^()\s]*\)|\[[^[\]]*\])/g),
  rule('phrase', /\b[BI]</g, />/g),
  rule('phrase', /(?<![\w*])\*{1,2}(?=\w)/g, /(?<=[^\s*])\*{1,2}(?![\w*])/g),
  // The name and type of an argument in a list of them.
  rule('opaque', /\b(?=[a-z_])(?<=(?:^|\n) *)[\w-]+(?: \([^()\n]*\))?(?=:\s| +--? )/g),
  rule('opaque', /\b(?:noqa|nosec|nolint|NOLINT|pylint:|type: ignore|pragma:|eslint-).*/g),
  COLUMN_GAP,
];
