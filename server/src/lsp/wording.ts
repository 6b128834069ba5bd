import type { Change, Correction } from '../document/typist/fixes';

const oneLine = (text: string): string => text.trim().replace(/\s+/g, ' ');

export function quoted(text: string): string {
  return `“${oneLine(text)}”`;
}

/** Names a fix without its word, for a menu that is about one word. */
export function shortTitle({ typed, meant }: Correction): string {
  if (meant.trim() === '') return `Remove ${quoted(typed)}`;
  return `${typed === '' ? 'Insert' : 'Change to'} ${quoted(meant)}`;
}

export function fullTitle({ typed, meant }: Correction, count = ''): string {
  return meant.trim() === ''
    ? `Remove ${count}${quoted(typed)}`
    : `Change ${count}${quoted(typed)} to ${quoted(meant)}`;
}

export function changeBackTitle({ typed }: Correction): string {
  return `Change back to ${quoted(typed)}`;
}

/** Says what a command did, as "form → from, 1 of 3". */
export function describe({ typed, meant, how }: Change): string {
  const words = [typed, meant].map((text) => oneLine(text) || '(nothing)').join(' → ');
  switch (how.kind) {
    case 'choice':
      return `${words}, ${how.rank} of ${how.count}`;
    case 'back':
      return `${words}, as typed`;
    case 'renamed':
      return `${words}, renamed`;
    case 'uses':
      return `${words}, ${how.count === 1 ? '1 use' : `${how.count} uses`} in this file only`;
    case 'refused':
      return `Stet did not rename ${quoted(typed)}: ${how.reason}`;
  }
}
