const QUOTED = /"[^"]*"|`[^`]*`|(?<!\w)'[^']*'/g;
const FIVE_WORDS = /(?<![^\s(])(?:[A-Za-z'’-]{1,30}[,.:]? +){4}[A-Za-z]{2}/;
const FIVE_KEYWORDS =
  /^(?:public|private|protected|export|static|extern|typedef|pub|for|if|while|SELECT|INSERT|CREATE|UPDATE)\b.*[;{]$/;

const SIGNS = [
  /\{$|^[)}\]]+[,;]?$|^\}|[)\]}"'`+-];$|^[\w"'.-]+[,;]?\s*[[(]$/,
  /^(?=.*;$)(?:.*[=_*:.[]|\S+;|(?:return|throw|goto|delete|using|use|import|package|int|char|bool|long|float|double|void|let|var|mod) \S+;)/,
  // An assignment, a call, and an entry of a table.
  /^(?:(?:const|let|var|val|local|my|export|set|auto|mut|type) +){0,2}[\w$@*.[\]"'>-]+(?:(?:, *|: *| )[\w<>[\]]+)? *(?:[-+*/|&:?.]?=|<-)/,
  /^(?:(?:await|return|new|yield|raise|throw|defer|go|assert) +)?[\w$@.:!>-]+\((?!s\)).*(?:[),;:]|\bdo)$|^\.\w+\(/,
  /^["'][^"']*["'] *(?:[:,]|=>)|^[\w$-]+: *(?:["'[{].*|\S+,)$|^(?!note|todo|fixme|warning)[a-z][\w.-]*: [^\s.]+$/,
  /^(?:def|fn|func|function|fun|sub|class|struct|enum|impl|interface|async|pub)\b(?:[\w .*&]*\w[(<]| \w+:$)/,
  /^(?:if|elif|else if|elsif|for|foreach|while|switch|with|except|catch|unless)\b(?: *\(.*\)$|(?=.*(?::|\bthen|\bdo)$).*[=<>([_.])/,
  /^for \w+(?:, \w+)* in \S+:$|^(?:if|while|except)(?: not)? \w+:$|^(?:fi|esac|elif|endif|elsif)\b/,
  /^(?:import [\w.]+(?: as \w+)?(?:, [\w.]+)*$|import .*["'{*]|from [\w.]+ import |(?:require|include|gem|source|puts|echo|print) ["'<$])/,
  /^#\s*(?:include|define|undef|if|ifdef|ifndef|else|endif|pragma)\b|^#!?\[|^\[+[\w.-]+\]+$|^\((?:def\w+|setq|let|require) /,
  // Assembly, and a declaration in braces.
  /^[A-Z]{2,8}\s+[\w$()+-]*[\d$()][\w()+-]*,|^\{ .*[(;]/,
  // A command at a prompt, or with options.
  /^[$%] \S|^(?:sudo|npm|npx|pip3?|apt|apt-get|cargo|docker|kubectl|curl|RUN|COPY|ENV|FROM) [a-z-]|^[\w./-]+(?: [\w./-]+)? --?[a-z]/,
];

/** Whether a line of a comment or message, without its margin, is a line of a program. */
export function looksLikeCode(line: string): boolean {
  return SIGNS.some((sign) => sign.test(line)) && (!readsAsProse(line) || FIVE_KEYWORDS.test(line));
}

/** Whether the line has five plain words in a row, outside quotation marks. */
export function readsAsProse(line: string): boolean {
  return FIVE_WORDS.test(line.replace(QUOTED, '_'));
}
