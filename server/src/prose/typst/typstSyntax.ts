export const OPENS_PARAGRAPH = /^\s*(?:=+|[-+/]) /;
export const MARKUP = new RegExp(
  [
    String.raw`\\(?:u\{\w*\}|[^\s\p{L}])?|\x60+|\/[/*]|[$[\]~]|-\?` +
      String.raw`|#(?:[\p{L}_][\p{L}\d_-]*|(?=[({["]))|<[\w:.-]+>|(?<!\w)@\w(?:[\w:.-]*\w)?`,
    String.raw`https?:\/\/[^\s[\]]*[^\s[\].,;:!?)]|(?<![\p{L}\d])[*_]|[*_](?![\p{L}\d])|^[ \t]*(?:=+|[-+/]|\d+\.) `,
    // The end of a heading.
    String.raw`$(?<=^[ \t]*=+ .*)[\r\n]+`,
  ].join('|'),
  'gmu',
);
export const CODE = /"(?:[^"\\\n]|\\.)*"?|`+|\/[/*]|[$()[\]{};\n]/g;
export const ENDS = { math: /\\[^]|\$/g, comment: /\/\*|\*\//g };
export const STATEMENT = /^#(?:let|set|show|import|include|return)$/;
export const BRANCH = /^#(?:if|for|while)$/;
export const FIELDS = /(?:\.[a-zA-Z_][\w-]*)*/y;
