import { CLASS_COUNT, type ClassSections, SYMBOL_COUNT, Sym, toSignedByteCost } from '../../engine/tables';
import type { GrammarSections } from '../../engine/scoring';
import { TermStream, readLexicon } from '../corpus/termStream';
import type { Stage } from '../stageContext';

const SMOOTHING = 2;

/** The classes, with how much more or less often than by chance each follows each in `symbols`. */
export function withAffinities(classes: Uint8Array, symbols: Uint16Array): ClassSections {
  const pairs = new Int32Array(CLASS_COUNT ** 2);
  const [firsts, seconds] = [new Int32Array(CLASS_COUNT), new Int32Array(CLASS_COUNT)];
  for (let i = 1; i < symbols.length; i++) {
    if (symbols[i] === Sym.SentenceStart) continue;
    pairs[classes[symbols[i - 1]] * CLASS_COUNT + classes[symbols[i]]]++;
    firsts[classes[symbols[i - 1]]]++;
    seconds[classes[symbols[i]]]++;
  }
  const total = firsts.reduce((sum, count) => sum + count);
  const affinities = Int8Array.from(pairs, (count, cell) => {
    const expected = (firsts[Math.floor(cell / CLASS_COUNT)] * seconds[cell % CLASS_COUNT]) / total;
    return toSignedByteCost(Math.log((expected + SMOOTHING) / (count + SMOOTHING)));
  });
  return { classes, affinities };
}

/**
 * Gives each word its likeliest tag as its class, for the `tag` decoder. The start of a sentence and what is unseen
 * have the last classes.
 */
export const classifyByTag: Stage = (stage) => {
  const { entryStarts, entryTags } = stage.model.read<GrammarSections>('grammar');
  const classes = Uint8Array.from({ length: SYMBOL_COUNT }, (_, symbol) =>
    symbol <= Sym.Unseen ? CLASS_COUNT - 1 - symbol : entryTags[entryStarts[symbol]],
  );
  stage.model.write<ClassSections>(
    'tagClasses',
    withAffinities(classes, new TermStream(stage, readLexicon(stage)).symbols()),
  );
};
