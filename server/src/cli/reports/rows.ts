import type { Finding, FindingKind, Span } from '../../engine';
import type { Severity } from '../../store/settings';
import type { TextFile } from '../../store/textFile';
import { withoutCommands } from '../terminal';
import { SourceText } from '../../text/sourceText';

/** How much of a long line is shown on either side of a finding. */
const CONTEXT_LENGTH = 80;

/** The severity in a report of a kind that has been given none. */
export const DEFAULT_SEVERITY = 'warning';

/** Lines and columns count from 1, and columns are in UTF-16 units. The end is exclusive. */
export interface Region {
  readonly startLine: number;
  readonly startColumn: number;
  readonly endLine: number;
  readonly endColumn: number;
}

interface Marks {
  /** It is there only if the finding's kind has been given one. */
  readonly severity?: Severity;
  /** Whether `stet fix` would apply the first fix. */
  readonly isSure?: boolean;
}

/** A finding, with all that a report needs of its file. */
export interface Row extends Marks {
  readonly finding: Finding;
  readonly file: string;
  readonly region: Region;
  readonly kind: FindingKind;
  readonly message: string;
  readonly text: string;
  /** The text of the line on either side of the finding, cut short if it is long. */
  readonly before: string;
  readonly after: string;
  /** The text on either side, across line breaks. */
  readonly surroundings: readonly [before: string, after: string];
  readonly fixes: readonly { readonly region: Region; readonly text: string }[];
}

export function toRows(
  { path, text }: TextFile,
  findings: readonly Finding[],
  marksOf?: (finding: Finding) => Marks,
): Row[] {
  const document = new SourceText(text);
  const regionOf = (span: Span): Region => {
    const [start, end] = [document.positionAt(span.start), document.positionAt(span.end)];
    return {
      startLine: start.line + 1,
      startColumn: start.character + 1,
      endLine: end.line + 1,
      endColumn: end.character + 1,
    };
  };
  return findings.map((finding) => {
    const { start, end, kind, message, fixes } = finding;
    const left = text.slice(Math.max(0, start - CONTEXT_LENGTH - 1), start);
    const right = text.slice(end, end + CONTEXT_LENGTH + 1);
    const before = left.split(/[\r\n]/).at(-1) ?? '';
    const [after] = right.split(/[\r\n]/, 1);
    return {
      ...marksOf?.(finding),
      finding,
      file: path,
      region: regionOf({ start, end }),
      kind,
      message,
      text: text.slice(start, end),
      before: before.length > CONTEXT_LENGTH ? before.replace(/^./u, '…') : before,
      after: after.length > CONTEXT_LENGTH ? after.replace(/.$/u, '…') : after,
      surroundings: [left, right],
      fixes: fixes.map((fix) => ({ region: regionOf(fix), text: fix.text })),
    };
  });
}

export function choicesOf({ fixes }: Row): string {
  return fixes.map(({ text }) => text.trim() || '(remove)').join(', ');
}

/** JSON leaves some characters as they are that a terminal or a CI runner would obey. */
export function toJson(value: unknown): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = JSON.stringify(value, undefined, 2).replace(/[\x7F-\x9F\p{Bidi_Control}]/gu, escaped);
  return `${withoutCommands(json, (marks) => marks.replaceAll('#', escaped))}\n`;
}
