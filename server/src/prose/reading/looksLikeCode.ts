const QUOTED = /"[^"]*"|`[^`]*`|(?<!\w)'[^']*'/g;
const FIVE_WORDS = /(?<![^\s(])(?:[A-Za-z'’-]{1,30}[,.:]? +){4}[A-Za-z]{2}/;
const FIVE_KEYWORDS =
  /^(?:public|private|protected|export|static|extern|typedef|pub|for|if|while|SELECT|INSERT|CREATE|UPDATE)\b.*[;{]$/;

const SIGNS = [
  /\{$|^[)}\]]+[,;]?$|^\}|[)\]}"'`+-];$|^[\w"'.-]+[,;]?\s*[[(]$/,
  new RegExp(
    String.raw`^(?=.*;$)(?:.*[=_*:.[]|\S+;` +
      String.raw`|(?:return|throw|goto|delete|using|use|import|package` +
      String.raw`|int|char|bool|long|float|double|void|let|var|mod) \S+;)`,
  ),
  // An assignment, a call, and an entry of a table.
  new RegExp(
    String.raw`^(?:(?:const|let|var|val|local|my|export|set|auto|mut|type) +){0,2}[\w$@*.[\]"'>-]+` +
      String.raw`(?:(?:, *|: *| )[\w<>[\]]+)? *(?:[-+*/|&:?.]?=|<-)`,
  ),
  /^(?:(?:await|return|new|yield|raise|throw|defer|go|assert) +)?[\w$@.:!>-]+\((?!s\)).*(?:[),;:]|\bdo)$|^\.\w+\(/,
  /^["'][^"']*["'] *(?:[:,]|=>)|^[\w$-]+: *(?:["'[{].*|\S+,)$|^(?!note|todo|fixme|warning)[a-z][\w.-]*: [^\s.]+$/,
  /^(?:def|fn|func|function|fun|sub|class|struct|enum|impl|interface|async|pub)\b(?:[\w .*&]*\w[(<]| \w+:$)/,
  new RegExp(
    String.raw`^(?:if|elif|else if|elsif|for|foreach|while|switch|with|except|catch|unless)\b` +
      String.raw`(?: *\(.*\)$|(?=.*(?::|\bthen|\bdo)$).*[=<>([_.])`,
  ),
  /^for \w+(?:, \w+)* in \S+:$|^(?:if|while|except)(?: not)? \w+:$|^(?:fi|esac|elif|endif|elsif)\b/,
  new RegExp(
    String.raw`^(?:import [\w.]+(?: as \w+)?(?:, [\w.]+)*$|import .*["'{*]` +
      String.raw`|from [\w.]+ import |(?:require|include|gem|source|puts|echo|print) ["'<$])`,
  ),
  new RegExp(
    String.raw`^#\s*(?:include|define|undef|if|ifdef|ifndef|else|endif|pragma)\b` +
      String.raw`|^#!?\[|^\[+[\w.-]+\]+$|^\((?:def\w+|setq|let|require) `,
  ),
  // Assembly, and a declaration in braces.
  /^[A-Z]{2,8}\s+[\w$()+-]*[\d$()][\w()+-]*,|^\{ .*[(;]/,
  // A command at a prompt, or with options.
  new RegExp(
    String.raw`^[$%] \S|^(?:sudo|npm|npx|pip3?|apt|apt-get|cargo|docker|kubectl|curl|RUN|COPY|ENV|FROM) [a-z-]` +
      String.raw`|^[\w./-]+(?: [\w./-]+)? --?[a-z]`,
  ),
];

/** Whether a line of a comment or message, without its margin, is a line of a program. */
export function looksLikeCode(line: string): boolean {
  return SIGNS.some((sign) => sign.test(line)) && (!readsAsProse(line) || FIVE_KEYWORDS.test(line));
}

/** Whether the line has five plain words in a row, outside quotation marks. */
export function readsAsProse(line: string): boolean {
  return FIVE_WORDS.test(line.replace(QUOTED, '_'));
}
