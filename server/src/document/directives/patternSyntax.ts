/** The rest of cSpell's named patterns match addresses, hashes and the like, which Stet never checks. */
const NAMED_PATTERNS = new Map([
  ['everything', /[^]+/g],
  ['string', /(["'])(?:\\.|(?!\1)[^\\\r\n])*\1|`[^`]*`/g],
  ['cstylecomment', /(?<!\w:)\/\/.*|\/\*[^]*?\*\//g],
]);

/** In a pattern with the flag `x`: an escape or a class, which stay, and a comment or white space, which go. */
const VERBOSE_PART = /\\([\s#])|(\\.|\[(?:\\.|[^\]\\])*\])|#.*|\s+/g;

/** Reads a pattern as cSpell writes it: a name, `/source/flags`, or a bare source that ignores case. Throws if it is invalid. */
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
