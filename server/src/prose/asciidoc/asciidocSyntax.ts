import { ADDRESS, ENTITY, type InlineRule, rule } from '../reading/inline';

/** Marks that pair anywhere when doubled, and only at the edges of words when single. */
const emphasis = (mark: string): InlineRule[] => [
  rule('phrase', new RegExp(`[${mark}]{2}`, 'g'), new RegExp(`[${mark}]{2}`, 'g')),
  rule(
    'phrase',
    new RegExp(`(?<![a-zA-Z\\d${mark}])[${mark}](?=\\S)`, 'g'),
    new RegExp(`(?<=\\S)[${mark}](?![a-zA-Z\\d])`, 'g'),
  ),
];

export const ASCIIDOC_MARKUP: readonly InlineRule[] = [
  rule('escape', /\\[^\s\w]|(?<=\w)`'(?=\w)/g),
  rule('phrase', /"`(?=(?:[^`]|`')+`")/g, /`"/g),
  rule('phrase', /'`(?=[^`]+`')/g, /`'/g),
  rule('opaque', /``/g, /``|''/g),
  rule('opaque', /`/g, /`/g),
  rule('opaque', /\+\+\+?(?<!\w\+\+)/g, /\+\+\+?/g),
  rule('opaque', /(?<![\w+])\+(?=\S)/g, /(?<=\S)\+(?!\w)/g),
  rule('opaque', /\$\$/g, /\$\$/g),
  rule('aside', /footnote:[\w-]*\[/g, /\]/g),
  rule(
    'silent',
    new RegExp(
      String.raw`\[\[[^[\]]*\]\]|(?:anchor|indexterm):[\w-]*\[[^[\]]*\]|\(\(\([^()]*\)\)\)` +
        String.raw`|\[[\w.# -]+\](?=[#*_\x60])|\{empty\}|(?<= )\+(?=\r?\n|$)`,
      'g',
    ),
  ),
  rule(
    'phrase',
    /\b(?:(?:link|xref|mailto):|https?:\/\/)[^\s[\]]{1,500}\[(?=[^[\]=]+[\]=])(?![^\s[\]]*[./]\w)/g,
    /\^?\]|,\s*\w+=[^[\]]*\]/g,
  ),
  rule('phrase', /<<[^\s<>,]+,\s*(?=[^<>]+>>)/g, />>/g),
  rule('phrase', /\(\((?=[^()]+\)\))/g, /\)\)/g),
  rule('space', /\{(?:nbsp|sp)\}/g),
  // Any other macro, a cross reference, an attribute, a placeholder, and what is raised or lowered.
  rule(
    'opaque',
    new RegExp(
      String.raw`\b[a-z]{2,20}\d?:[^\s[\]]{0,500}\[[^[\]]*\]|menu:[^[\]\n]{1,80}\[[^[\]]*\]` +
        String.raw`|<<[^<>]*>>|\{[\w:-]+\}|<[\w-]+>|\^[^\s^]+\^|~[^\s~]+~`,
      'g',
    ),
  ),
  ADDRESS,
  ENTITY,
  ...['*', '_', '#'].flatMap(emphasis),
];
