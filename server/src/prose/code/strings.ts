import type { Finding } from '../../engine/finding';
import type { Guard } from '../block';
import { ADDRESS, ENTITY, type InlineRule, rule } from '../reading/inline';
import type { Construct } from './syntax';

/** Escapes, and the placeholders of printf, format strings and shells. */
export const STRING_MARKUP: readonly InlineRule[] = [
  rule('escape', /\\['"]|(?<=\w)''(?=\w)/g),
  rule('space', /\\[nrt]|\\(?=\r?\n|$)/g),
  rule(
    'opaque',
    new RegExp(
      String.raw`\\(?:u\{?[\da-fA-F]+\}?|x[\da-fA-F]{2}|.)|%(?:\(\w+\))?[-+#\d.*$]{0,9}[lhz]{0,2}[a-zA-Z@]` +
        String.raw`|[$#]?\{\{?[^{}]*\}+|\$\w+|\x60[^\x60]*\x60`,
      'g',
    ),
  ),
  rule('opaque', /<\/?[a-zA-Z][^<>]*>/g),
  ADDRESS,
  ENTITY,
];

/** A program may depend on what a string says, so no fix is sure. Nor may one end the string. */
export function stringGuard({ escape }: Construct, close: string): Guard {
  const quoted = quotedGuard(close, escape);
  return (finding) => ({ ...quoted(finding), sure: false });
}

/** Escapes the mark that would end a quoted text, and drops the fix if there is no escape. */
export function quotedGuard(close: string, escape?: string): (finding: Finding) => Finding {
  return (finding) => {
    const fixes = finding.fixes.flatMap((fix) => {
      if (close.length !== 1 || !fix.text.includes(close)) return fix;
      return escape ? { ...fix, text: fix.text.replaceAll(close, escape + close) } : [];
    });
    return { ...finding, fixes, sure: finding.sure && fixes[0] === finding.fixes[0] };
  };
}
