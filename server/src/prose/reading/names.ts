const NAME = /[A-Za-z]{2,40}/g;

/** The names in a stretch of code, in the form that a Section holds: each in lower case and followed by a space. */
export function namesIn(code: string): string {
  const names = code.toLowerCase().match(NAME);
  return names ? `${names.join(' ')} ` : '';
}

/** The names in a list that white space parts. */
export function setOf(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}
