export const ExitCode = { clean: 0, findings: 1, fault: 2 } as const;

/** Keeps a file's text or name from breaking the line, steering the terminal or reversing what follows. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]+/gu, ' ');
}

/** Standard output holds only the report, so that it can be piped. */
export function tell(message: string): void {
  console.error(printable(message));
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
