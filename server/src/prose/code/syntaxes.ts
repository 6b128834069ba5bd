import type { Language } from '../languages';
import { ATTRIBUTE_VALUES, ELEMENT } from './jsxSyntax';
import {
  blockComment,
  type Construct,
  doc,
  heredoc,
  lineComment,
  longString,
  nestedComment,
  other,
  rawString,
  shortString,
  SLASHES,
  STARS,
  type Syntax,
  template,
} from './syntax';

const NESTED_STARS = nestedComment('/*', '*/');
const HASH = lineComment(/#+(?:[:'](?= |$)|pod\b)?/g);
const SPACED_HASH = lineComment(/(?<![^\s;])#+/g);
const DOUBLE = shortString('"');
const SINGLE = shortString("'");
const RAW_SINGLE: Construct = { ...rawString("'"), ends: 'line' };
const CHARACTER = other(/'(?:[^\\']|\\[^][^']{0,9})'/gu);
const ESCAPED = other(/\\./g);
const TRIPLES = [longString('"""'), longString("'''")];
/** A slash where no division can stand. */
const REGEX = other(
  new RegExp(
    String.raw`\/(?![*/])(?<=(?:^|[(,=:[!&|?{;+~]|=>|\b(?:return|case|if|unless|when|split|and|or))\s{0,80}\/)` +
      String.raw`(?:[^\\/[]|\\.|\[(?:[^\]\\]|\\.){0,99}\]){1,400}\/`,
    'g',
  ),
);
/** The names of modules are not prose, even when strings are checked. */
const MODULE_NAME = other(/\b(?:from|import|require|include) ?\(?(?:"[^"]{0,200}"|'[^']{0,200}'|<[\w./]+>)/g);

/** Quotes that choose their own marks, as Ruby's `%q(…)` and Perl's `qq{…}` do. */
const quotesAfter = (prefix: string, more = ''): Construct[] =>
  [
    ...['()', '[]', '{}', '<>'].map(([open, close]) => ({
      ...longString(new RegExp(`${prefix}\\${open}`, 'g'), close),
      nests: open,
    })),
    longString(new RegExp(`${prefix}([/|!${more}])`, 'g'), '$1'),
  ].map((construct) => ({ ...construct, kind: 'other' }));

const C = [SLASHES, STARS, MODULE_NAME, rawString(/\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/g, ')$1"'), DOUBLE, CHARACTER];
const JAVASCRIPT = [
  SLASHES,
  STARS,
  MODULE_NAME,
  REGEX,
  DOUBLE,
  shortString(/(?<!\w)'|(?<=\b(?:return|case|in))'/g, "'"),
  template(longString('`'), '${'),
];
const JSX = [...JAVASCRIPT, ELEMENT, ...ATTRIBUTE_VALUES];
const CSS = [STARS, other(/\burl\([^()"']*\)/g), DOUBLE, SINGLE];
const SHELL = [
  SPACED_HASH,
  ESCAPED,
  other(/\$?\(\([^()]*\)\)|\$\{[^{}"']*\}/g),
  heredoc(/(?<!<)<<-? ?["'\\]?([A-Za-z_][\w-]*)["']?/g),
  template(longString('"'), '$('),
  longString("$'", "'"),
  rawString("'"),
];
const ML_STRINGS = [rawString('"""'), longString('"'), CHARACTER];
const YAML_VALUE = String.raw`(?<=(?:^|[:?-] |[[{,]|[&!][\w!-]{1,40} )\s{0,80})`;

/** Of two constructs that open at the same place, the first wins. */
export const SYNTAXES = {
  c: C,
  clojure: [
    lineComment(/;+/g),
    ESCAPED,
    other(/#"(?:[^"\\]|\\.)*"/g),
    doc(longString(/"(?<=^ {1,3}")(?=[A-Z])/g, '"')),
    longString('"'),
  ],
  cmake: [blockComment(/#\[(=*)\[/g, ']$1]'), HASH, ESCAPED, rawString(/\[(=*)\[/g, ']$1]'), longString('"')],
  cpp: C,
  csharp: [
    SLASHES,
    STARS,
    rawString(/("{3,})/g, '$1'),
    { ...rawString(/@\$?"/g, '"'), escape: '"' },
    template(shortString('$"', '"'), '{'),
    DOUBLE,
    CHARACTER,
  ],
  css: CSS,
  dart: [
    SLASHES,
    NESTED_STARS,
    MODULE_NAME,
    rawString(/\br("""|'''|"|')/g, '$1'),
    ...[...TRIPLES, DOUBLE, SINGLE].map((string) => template(string, '${')),
  ],
  dockerfile: [lineComment(/#(?<=^\s*#)/g), heredoc(/<<-?["']?([A-Z_]+)["']?/g), DOUBLE, RAW_SINGLE],
  elixir: [
    HASH,
    doc(longString(/@(?:module|type)?doc (?:~[sS])?("""|")/g, '$1')),
    other(/(?<!\w)\?\\?./g),
    longString(/(?:~[a-zA-Z])?("""|''')/g, '$1'),
    ...quotesAfter('~[a-zA-Z]'),
    template(longString('"'), '#{'),
    SINGLE,
  ],
  erlang: [
    lineComment(/%+/g),
    other(/\$\\?./g),
    doc(rawString(/^-(?:module)?doc ("""|")/g, '$1')),
    rawString('"""'),
    longString('"'),
    SINGLE,
  ],
  fsharp: [
    SLASHES,
    other(/\(\*\)/g),
    nestedComment('(*', '*)'),
    { ...rawString('@"', '"'), escape: '"' },
    ...ML_STRINGS,
  ],
  go: [SLASHES, STARS, MODULE_NAME, rawString('`'), DOUBLE, CHARACTER],
  groovy: [SLASHES, STARS, REGEX, ...TRIPLES, template(DOUBLE, '${'), SINGLE],
  haskell: [
    other(/\{-#/g, '#-}'),
    nestedComment('{-', '-}'),
    lineComment(/(?<![-!#$%&*+./<=>?@\\^|~:])--+(?![-!#$%&*+./<=>?@\\^|~:])(?: [|^])?/g),
    other(/\[[a-z]\w+\|(?! )/g, '|]'),
    CHARACTER,
    DOUBLE,
  ],
  java: [SLASHES, STARS, longString('"""'), DOUBLE, CHARACTER],
  javascript: JSX,
  javascriptreact: JSX,
  jsonc: [SLASHES, STARS, DOUBLE, SINGLE],
  julia: [
    nestedComment('#=', '=#'),
    HASH,
    doc(longString(/^(?:@doc )?(?:raw)?"""/g, '"""')),
    longString('"""'),
    template(longString('"'), '$('),
    CHARACTER,
  ],
  kotlin: [
    SLASHES,
    NESTED_STARS,
    template(rawString('"""'), '${'),
    template(DOUBLE, '${'),
    CHARACTER,
    other(/`[^`]*`/g),
  ],
  less: [SLASHES, ...CSS],
  lisp: [
    lineComment(/;+/g),
    nestedComment('#|', '|#'),
    ESCAPED,
    other(/(?<![^\s(])\?[";]/g),
    doc(longString(/"(?<=^ {1,3}")(?=[A-Z])/g, '"')),
    longString('"'),
  ],
  lua: [
    blockComment(/--\[(=*)\[/g, ']$1]'),
    lineComment(/--+/g),
    MODULE_NAME,
    rawString(/\[(=*)\[/g, ']$1]'),
    DOUBLE,
    SINGLE,
  ],
  makefile: [SPACED_HASH, ESCAPED, DOUBLE, RAW_SINGLE],
  matlab: [
    blockComment(/%\{(?=\s*$)/g, '%}'),
    lineComment(/%+/g),
    { ...RAW_SINGLE, open: /(?<![\w)\]}.'])'/g },
    { ...DOUBLE, escape: '"' },
  ],
  nix: [HASH, STARS, template(rawString(/''(?!['$\\])/g, "''"), '${'), template(longString('"'), '${')],
  'objective-c': C,
  'objective-cpp': C,
  ocaml: [nestedComment('(*', '*)'), rawString(/\{([a-z_]*)\|/g, '|$1}'), ...ML_STRINGS],
  perl: [
    doc({ ...heredoc(/^=(?!cut)(?=[a-z])/g), close: '=cut' }),
    other(/\$[#'"`]|\\./g),
    HASH,
    heredoc(/<<~?["']?([A-Za-z_]\w*)["']?/g),
    other(/(?<![\w$@%&-])(?:s|tr|y)([/|!#])(?:(?:(?!\1)[^\\]|\\.){0,400}\1){2}/g),
    ...quotesAfter(String.raw`(?<![\w$@%&>-])(?:q[qwrx]?|m|s)`, '#\'"'),
    REGEX,
    longString('"'),
    longString(/(?<!\w)'/g, "'"),
  ],
  php: [
    other(/\?>|^<(?=[!a-zA-Z])/g, '<?'),
    lineComment(/\/\/+(?!.*\?>)|#(?!\[)/g),
    STARS,
    heredoc(/<<< ?["']?(\w+)["']?/g),
    longString('"'),
    longString("'"),
  ],
  powershell: [
    blockComment('<#', '#>'),
    SPACED_HASH,
    other(/`./g),
    rawString(/@(["'])$/g, '$1@'),
    template({ ...rawString('"'), escape: '`' }, '$('),
    rawString("'"),
  ],
  proto: [SLASHES, STARS, MODULE_NAME, DOUBLE, SINGLE],
  python: [
    HASH,
    doc(longString(/(?=[rRuU"'])(?<=^\s*)[rRuU]?("""|''')/g, '$1'), /^(?![([{,=\\+%])/),
    doc(shortString(/"(?<=^\s+")(?=[A-Z][^"]*"\s*$)/g, '"'), /:/),
    ...TRIPLES,
    template(shortString(/\b[fF]"(?!"")/g, '"'), '{'),
    DOUBLE,
    SINGLE,
  ],
  r: [HASH, rawString(/\b[rR]"(-*)\(/g, ')$1"'), other(/`[^`]*`|%[^%\s]*%/g), longString('"'), longString("'")],
  ruby: [
    doc({ ...heredoc(/^=begin\b.*/g), close: '=end' }),
    other(/^__END__$/g, '\0'),
    other(/\$[#'"`/]|(?<![\w)\]])\?[#'"`]/g),
    HASH,
    MODULE_NAME,
    heredoc(/<<[-~]'([^']{1,80})'/g),
    heredoc(/<<(?:[-~]|(?=["'`]?[A-Z]))["'`]?([A-Za-z_]\w*)["'`]?/g),
    ...quotesAfter(String.raw`(?<![\w)\]])%[qQwWiIrsx]?`),
    REGEX,
    template(longString('"'), '#{'),
    longString("'"),
  ],
  rust: [SLASHES, NESTED_STARS, rawString(/\b[bc]?r(#*)"/g, '"$1'), longString('"'), CHARACTER],
  scala: [
    SLASHES,
    NESTED_STARS,
    rawString('"""'),
    template(shortString(/\b[sf]"(?!"")/g, '"'), '${'),
    DOUBLE,
    CHARACTER,
  ],
  scss: [SLASHES, ...CSS],
  shellscript: SHELL,
  solidity: [SLASHES, STARS, MODULE_NAME, DOUBLE, SINGLE],
  sql: [
    lineComment(/--+/g),
    STARS,
    other(/"[^"]*"|`[^`]*`/g),
    longString(/\b[eE]'/g, "'"),
    { ...rawString("'"), escape: "'" },
  ],
  swift: [
    SLASHES,
    NESTED_STARS,
    rawString(/(?<!#)(#+)("""|")/g, '$2$1'),
    template(longString('"""'), '\\('),
    template(DOUBLE, '\\('),
  ],
  terraform: [HASH, SLASHES, STARS, heredoc(/<<-?([A-Za-z_]\w*)/g), template(DOUBLE, '${')],
  toml: [HASH, longString('"""'), rawString("'''"), DOUBLE, RAW_SINGLE],
  typescript: JAVASCRIPT,
  typescriptreact: JSX,
  vb: [lineComment(/'+|\bREM\b/g), { ...DOUBLE, escape: '"' }],
  yaml: [
    lineComment(/(?<!\S)#+/g),
    {
      kind: 'string',
      open: new RegExp(String.raw`(?=[|>])${YAML_VALUE}[|>][-+\d]{0,2}(?=\s*$|\s+#)`, 'g'),
      ends: 'dedent',
    },
    longString(new RegExp(`(?=")${YAML_VALUE}"`, 'g'), '"'),
    { ...rawString(new RegExp(`(?=')${YAML_VALUE}'`, 'g'), "'"), escape: "'" },
    // A value without quotes.
    { kind: 'string', open: /(?=\p{L})(?<=(?::|^\s*-) {1,80})(?![^\s:]*:(?: |$))(?:[^ ]| (?!#))+/gu },
  ],
  zig: [SLASHES, { kind: 'string', open: /\\\\/g, ends: 'line' }, DOUBLE, CHARACTER],
} satisfies Partial<Record<Language, Syntax>>;

export type ProgrammingLanguage = keyof typeof SYNTAXES;
