import { ADDRESS, type InlineRule, rule } from '../reading/inline';

/** A mark pairs only at the edges of words, with no white space on its inner side. */
const opening = (mark: string): RegExp => new RegExp(String.raw`[${mark}](?<![^\s('"“‘{[*/_+—–-].)(?=\S)`, 'g');
const closing = (mark: string): RegExp =>
  new RegExp(String.raw`[${mark}](?<=\S.)(?![^\s.,;:!?'"”’)}[\]\\*/_+—–-])`, 'g');

export const ORG_MARKUP: readonly InlineRule[] = [
  ...['=', '~'].map((mark) => rule('opaque', opening(mark), closing(mark))),
  // A link with a description, and one that is only its target.
  rule('phrase', /\[\[(?:[^[\]\\]|\\.)+\]\[(?!(?:file|https?):)/g, /\]\]/g),
  rule('opaque', /\[\[/g, /\]\]/g),
  rule('aside', /\[fn:[\w-]*:/g, /\](?!\]|\[)/g),
  // A footnote's reference, a count of tasks, and a forced line break.
  rule('silent', /\[fn:[\w-]+\]|\[\d*(?:%|\/\d*)\]|\\\\(?=\s*$|\r?\n)/g),
  // A citation, a time stamp, a target, a macro, a snippet for one exporter, and a call or a block of code.
  rule(
    'opaque',
    new RegExp(
      String.raw`\[cite[/:][^[\]]*\]|[<[]\d{4}-\d\d-\d\d[^<>[\]\n]*[>\]]|<<<?[^<>\n]+>>>?|\{\{\{[^{}]*\}\}\}` +
        String.raw`|@@[\w-]+:[^@]*@@|\b(?:src|call)_[\w-]+(?:\[[^[\]]*\])?(?:\{(?:[^{}]|\{[^{}]*\})*\}|\([^()]*\))`,
      'g',
    ),
  ),
  // LaTeX's formulas and commands, and entities.
  rule('opaque', /\\[([]|\$\$/g, /\\[)\]]|\$\$/g),
  rule('opaque', /\$(?![\s$])[^$]+(?<!\s)\$(?!\w)|\\[a-zA-Z]+(?:\{[^{}]*\})*/g),
  ADDRESS,
  ...['*', '/', '_', '+'].map((mark) => rule('phrase', opening(mark), closing(mark))),
];
