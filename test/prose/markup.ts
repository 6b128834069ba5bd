import { SYNTAXES } from '../../server/src/prose/code/syntaxes';

const MARKDOWN = [
  '\n```\n', '~~~', '---\n', '\n---\n', '+++\n', 'key: ', '\n===\n', '\n# ', '\n  ', '    ', '\t', '\n\n    teh', '|', '\n|', '\n-|-\n',
  '\n- ', '- ', '\n\n- ', '\n1. ', '\n2) ', '[ ] ', '\n> ', '> ', '\n>\n> ', '\n> - ', '\n>>',
  '*', '**', '_', '~~', '`', '[', '![', ']', '](x)', '](', '[^1]', '\n[^1]: ', '\n[a]: ', '$', '$$', '\n$$\n', '\\', 'www.a',
  '\n<div>', '</div>', '<b>', '<pre>', '</pre>', '<code>', '</code>', '<a b="', '<!--', '-->', '&amp;',
];
const COMMIT = ['\n# ', '\n- ', '\n```\n', '`', 'fix(a): ', '\nAcked-by: ', '\n    ', '\n# -- >8 --\n', 'a = ', '\n> '];
const DOCUMENTS: Record<string, string[]> = {
  plaintext: ['- ', '\n* ', '\n1. ', '\n===\n', '\n> ', '\n  '],
  markdown: MARKDOWN,
  mdx: [...MARKDOWN, '\nimport ', '\nexport a = {', '{', '}', '{/*', '*/}', '<Tab a={', '<Tab>', '</Tab>', '/>', '\n:::\n', '\n    ```\n'],
  html: [
    '<p>', '</p>', '<div ', '<b>', '</b>', '<a>', '</a>', '<br/>', '<pre>', '</pre>', '<code>', '</code>', '<script>', '</script>', '<title>',
    '</title>', '<svg/>', '<img alt="', '"', "'", '<', '</', '>', '/>',
    '<!--', '-->', '<![CDATA[', '<?', '&amp;', '&', '{{', '}}', ' '.repeat(60),
  ],
  latex: [
    '\\', '{', '}', '[', ']', '$', '$$', '\\[', '\\]', '%',
    '~', '&', '\\\\', '\\emph{', '\\section{', '\\footnote{', '\\cite{', '\\x{', '\\def\\x{',
    '\n\\item ', '\\begin{', '\\begin{verbatim}', '\\end{verbatim}', '\\begin{align}', '\\end{align}',
    '\\verb|', '|', "\\'", '\\-', '\\iffalse', '\\fi',
  ],
  restructuredtext: [
    '\n====\n', '\n--\n', '\n  ', '\n    ', '\n- ', '::', '::\n\n  ',
    '\n.. ', '\n.. note:: ', '\n.. code::', '\n:a: ', '\n>>> ', '`', '``', ':ref:`',
    ' <a>`_', '*', '**', '\\ ', '|', '\n+--+\n| ', ' | ', '\n=== ===\n', '_',
  ],
  asciidoc: [
    '\n----\n', '\n====\n', '\n--\n', '\n|===\n', '|', '\n= ', '\n.', '\n* ',
    ':: ', '\n[source]\n', '\n:a: ', '\n// ', '\n ', '\n+\n', '`', '+', '*', '**',
    '_', '#', 'link:a[', 'footnote:[', ']', '<<a,', '>>', '{a}', '\\',
  ],
  typst: [
    '#', '#f', '#f(', '#f[', '#footnote[', '#let a = ', '#if ', '(', ')', '[', ']',
    '{', '}', '"', '$', '`', '```', '//', '/*', '*/', '\n= ', '\n- ', '*', '_',
    '\\', '@a', '<a>', '\nSo it is',
  ],
  'git-commit': COMMIT,
  scminput: COMMIT,
};

const IN_CODE = [
  '\n  ', '\n * ', '\\', '{', '}', '(', ')', '`', '```',
  '@param ', '@example', '- ', '= ', ': ', ': |\n', '<<A\n', '\nA\n', 'aWrod', '<b>',
];
const OPENINGS = [
  '//', '///', '/*', '#', '--', ';', '%', "'", '"', '"""', 'r#"',
  '[[', '--[[', '/', '%q(', '(*', '{-', '<#', '#=', '?>', '\n=begin\n',
];

/** The marks that open, close or nest the constructs of a language. */
function marksOf(syntax: (typeof SYNTAXES)[keyof typeof SYNTAXES]) {
  const openings = OPENINGS.filter((mark) => syntax.some(({ open }) => mark.trim().search(open) === 0));
  const others = syntax.flatMap(({ close, nests, interpolates }) => [close, nests, interpolates].filter((mark) => mark !== undefined));
  return [...openings.flatMap((mark) => [mark, `\n${mark} `]), ...others];
}

/** The pieces that random texts are made of. A new format adds its own. */
export const MARKUP = Object.fromEntries([
  ...Object.entries(DOCUMENTS).map(([id, markup]) => [id, { markup, isCode: false }] as const),
  ...Object.entries(SYNTAXES).map(([id, syntax]) => [id, { markup: [...IN_CODE, ...marksOf(syntax)], isCode: true }] as const),
]);
