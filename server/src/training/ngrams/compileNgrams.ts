import { BACKOFF_STEP, GRAM_STEP, type NgramSections, SYMBOL_COUNT, Sym, toByteCost } from '../../engine/tables';
import { TermStream, readLexicon } from '../corpus/termStream';
import { GramTableBuilder } from '../gramTableBuilder';
import type { Stage } from '../stageContext';
import { Surroundings, forEachRun } from './surroundings';

/** N-grams seen less often are dropped, and their probability goes to the shorter n-grams. */
const MIN_COUNT = 2;
/**
 * Weighted-difference pruning: a trigram is also dropped if its count, times the log of how much likelier it makes its
 * word than the bigram does, is below this.
 */
const MIN_GAIN = 4;
/** Modified Kneser-Ney's discounts for counts of one, two, and more. */
const DISCOUNTS = [0, 0.75, 1.1, 1.4];

const discount = (count: number): number => DISCOUNTS[Math.min(count, DISCOUNTS.length - 1)];

function normalised(counts: Float64Array): Float64Array {
  const total = counts.reduce((sum, count) => sum + count);
  return counts.map((count) => count / total);
}

const byteCosts = (probabilities: Float64Array): Uint8Array =>
  Uint8Array.from(probabilities, (probability) => toByteCost(-Math.log(probability)));

export const compileNgrams: Stage = (stage) => {
  const surroundings = new Surroundings(new TermStream(stage, readLexicon(stage)).symbols());
  const uses = new Float64Array(SYMBOL_COUNT).fill(0.5);
  const predecessors = new Float64Array(SYMBOL_COUNT).fill(0.5);
  for (let middle = 0; middle < SYMBOL_COUNT; middle++) {
    for (const { symbol, count } of surroundings.followers(middle)) {
      uses[symbol] += count;
      predecessors[symbol]++;
    }
  }
  const continuations = normalised(predecessors);

  const [bigrams, histories, trigrams] = [new GramTableBuilder(), new GramTableBuilder(), new GramTableBuilder()];
  const backoffs = new Float64Array(SYMBOL_COUNT).fill(1);
  const afterMiddle = new Float64Array(SYMBOL_COUNT);
  for (let middle = 0; middle < SYMBOL_COUNT; middle++) {
    const followers = surroundings.followers(middle);
    const kept = followers.filter(({ count }) => count >= MIN_COUNT);
    if (kept.length === 0) continue;
    const total = followers.reduce((sum, { contexts }) => sum + contexts, 0);
    backoffs[middle] = 1 - kept.reduce((sum, { contexts }) => sum + contexts - discount(contexts), 0) / total;
    for (const { symbol, contexts } of kept) {
      afterMiddle[symbol] = (contexts - discount(contexts)) / total + backoffs[middle] * continuations[symbol];
      bigrams.add(middle, symbol, -Math.log(afterMiddle[symbol]) / GRAM_STEP);
    }
    if (middle === Sym.SentenceStart) continue;

    forEachRun(surroundings.of(middle), 16, (history) => {
      if (history.length < MIN_COUNT) return;
      const seen: [symbol: number, share: number][] = [];
      forEachRun(history, 0, ({ 0: pair, length }) => {
        const share = (length - discount(length)) / history.length;
        if (length >= MIN_COUNT && length * Math.log1p(share / afterMiddle[pair & 0xffff]) >= MIN_GAIN)
          seen.push([pair & 0xffff, share]);
      });
      if (seen.length === 0) return;
      const before = history[0] >>> 16;
      const backoff = 1 - seen.reduce((sum, [, share]) => sum + share, 0);
      histories.add(before, middle, -Math.log(backoff) / BACKOFF_STEP);
      for (const [symbol, share] of seen)
        trigrams.add((before << 16) | middle, symbol, -Math.log(share + backoff * afterMiddle[symbol]) / GRAM_STEP);
    });
  }

  stage.report(`${bigrams.size} bigrams, ${trigrams.size} trigrams`);
  stage.model.write<NgramSections>('ngrams', {
    unigrams: byteCosts(normalised(uses)),
    continuations: byteCosts(continuations),
    backoffs: byteCosts(backoffs),
    bigrams: bigrams.build(),
    histories: histories.build(),
    trigrams: trigrams.build(),
  });
};
