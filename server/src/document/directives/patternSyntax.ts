/** cSpell's names for addresses, numbers, hashes and directives, which Stet never takes for words. */
const NEEDLESS_NAMES = `Base64 Base64MultiLine Base64SingleLine CommitHash CommitHashLink CSSHexValue CStyleHexValue
  Email EscapeCharacters HashStrings HexValues SHA SpellCheckerDisable SpellCheckerDisableBlock SpellCheckerDisableLine
  SpellCheckerDisableNext SpellCheckerIgnoreInDocSetting SshRsa UnicodeRef Urls UUID`;
const NOTHING = /^(?!)/g;
const KEY_BLOCK = /-{5}BEGIN ([A-Z ]+)-{5}[^-]*-{5}END \1-{5}/g;

const NAMED_PATTERNS = new Map<string, RegExp>([
  ...NEEDLESS_NAMES.split(/\s+/).map((name) => [name.toLowerCase(), NOTHING] as const),
  ['publickey', KEY_BLOCK],
  ['rsacert', KEY_BLOCK],
  ['href', /\bhref\s*=\s*"[^"\n]*"/gi],
  ['phpheredoc', /<<<(['"]?)(\w+)\1[^]*?^\s*\2\b/gm],
  ['everything', /[^]+/g],
  ['string', /(["'])(?:\\.|(?!\1)[^\\\r\n])*\1|`[^`]*`/g],
  ['cstylecomment', /(?<!\w:)\/\/.*|\/\*[^]*?\*\//g],
]);

/** In a pattern with the flag `x`: an escape or a class, which stay, and a comment or white space, which go. */
const VERBOSE_PART = /\\([\s#])|(\\.|\[(?:\\.|[^\]\\])*\])|#.*|\s+/g;

/**
 * Reads a pattern as cSpell writes it: a name, `/source/flags`, or a bare source that ignores case. Throws if it is
 * invalid.
 */
export function toPattern(written: string): RegExp {
  const named = NAMED_PATTERNS.get(written.toLowerCase());
  if (named) return new RegExp(named);
  const [, source, flags] = /^\/([^]*)\/([gimsuxy]*)$/.exec(written.trim()) ?? ['', written.trim(), 'im'];
  const compact = (_: string, escaped?: string, kept?: string): string => escaped?.replace('\n', '\\n') ?? kept ?? '';
  return new RegExp(
    flags.includes('x') ? source.replace(VERBOSE_PART, compact) : source,
    [...new Set(`g${flags.replace(/[xy]/g, '')}`)].join(''),
  );
}
