export const OPENS_PARAGRAPH = /^\s*\\(?:item|bibitem|chapter|(?:sub)*section)\b/;
/** A command, a comment or a special mark. Words between bars are verbatim, as the `shortvrb` package makes them. */
export const TOKEN =
  /\\(?:@?[a-zA-Z][a-zA-Z@]*|[^]|$)|%.*\r?\n?[ \t]*|\$\$?|``?|''|#\d|(?<![^\s(])\|[^\s|][^|\n]*\||[{}~&]/g;
export const ACCENTED = / ?(?:\{\\?([a-zA-Z])\}|\\([ij])\b ?|([a-zA-Z]))/y;
export const AFTER_LETTER = /\{\}| ?/y;
export const ENVIRONMENT = / ?\{([^{}\s]*)\}?/y;
export const INLINE_MATH = /(?:[^$\\]|\\(?:text|[hm]box)\{[^{}]*\}|\\[^])*(\$?)/y;
/** What may stand between a definition's command and its braces: the name, and its parameters. */
export const BEFORE_DEFINITION = /(?:\s|%.*\r?\n|\\[a-zA-Z@]+|\\[^a-zA-Z@]|#\d)*?(?=[{[])|(?: ?=? ?\\[a-zA-Z@]+){0,2}/y;
export const BETWEEN_DEFINITIONS = /(?=\[)|(?:\s|%.*\r?\n)*(?=\{)/y;
export const SPACED_ARGUMENT = /(?:\s|%.*\r?\n)*(?:\[[^[\]]*\]\s*)?(?=\{)/y;
export const PROSE = /^(?![^]*\w=)[^]*?(?<![\\a-zA-Z])[a-zA-Z]{2,}[,.:]?\s+[a-zA-Z]{2}/;
