import { keyOf, rowOfKey } from '../../engine/lexicon';
import { Shape, Sym } from '../../engine/tables';
import { scan } from '../../engine/tokens';

/** The trained model scores these before it is quantised, so that a test can hold the kernel to the same scores. */
export const PROBES = [
  'The teacher opened the small window.',
  'The list of names are on it.',
  'Returns 2 zorbling URLs (see \uFFFC)',
  "Your welcome, but don't stay!",
];

/** The row and shape of a sentence's start and of each token, found without the lexicon, as they are for training. */
export function probeTokens(text: string, rowsByName: ReadonlyMap<string, number>): [row: number, shape: Shape][] {
  const tokens: [number, Shape][] = [[Sym.SentenceStart, Shape.Lower]];
  scan(
    text,
    { start: 0, end: text.length },
    {
      word: (start, end, shape) => tokens.push([rowOfKey(rowsByName, keyOf(text.slice(start, end))), shape]),
      other: (_start, _end, symbol) => tokens.push([symbol, Shape.Lower]),
    },
  );
  return tokens;
}
