export const ExitCode = { clean: 0, findings: 1, fault: 2 } as const;

/** Keeps a file's text or name from breaking the line, steering the terminal or reversing what follows. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]+/gu, ' ');
}

/** A CI runner compares text as a reader would, so it does not see these between the marks of a command. */
const UNSEEN = String.raw`\p{Default_Ignorable_Code_Point}`;
const COMMAND_AT_START = new RegExp(`^(?=[\\s${UNSEEN}]*:${UNSEEN}*(?::|$))`, 'u');
const COMMAND_ANYWHERE = new RegExp(`#${UNSEEN}*#(?:vso|${UNSEEN})*(?=\\[)`, 'gu');

/** GitHub Actions obeys `##[command]` anywhere in a line of its log, and Azure Pipelines obeys `##vso[command]`. */
export function withoutCommands(text: string, defuse = (marks: string): string => `${marks}\\`): string {
  return text.replace(COMMAND_ANYWHERE, defuse);
}

/**
 * Makes text fit to start a line of a log. GitHub Actions obeys a line that starts with `::`. Only a file's name can
 * bring that about, and `./` leaves it the name of the same file.
 */
export function logLine(text: string): string {
  return withoutCommands(printable(text)).replace(COMMAND_AT_START, './');
}

/** Standard output holds only the report, so that it can be piped. */
export function tell(message: string): void {
  console.error(logLine(message));
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Follows the conventions of NO_COLOR and FORCE_COLOR. */
export function wantsColour(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : stream.isTTY === true && TERM !== 'dumb';
}
