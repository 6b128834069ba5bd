import type { Engine, EngineOptions, Model } from '../../engine';
import { Spellings } from '../../engine/candidates';
import type { ErrorPair } from '../../training/corpus/errorData';
import type { LabelledRow } from '../../text/labelledRows';
import { marks, repairs, squigglesOf } from '../score';
import { percent } from '../tables';

/** For each error, the index of the right fix among those offered, or -1 if it is not among them. */
export type Ranks = readonly number[];

export const amongFirst = (ranks: Ranks, count: number): number | null =>
  percent(ranks.filter((rank) => rank >= 0 && rank < count).length, ranks.length);

/** Ranks by recovery alone, which weighs the cost of the errors and how common the word is. */
export function ranksAlone(model: Model, recovery: EngineOptions['recovery'], pairs: readonly ErrorPair[]): Ranks {
  const spellings = new Spellings(model, { keyboard: 'QWERTY', recovery });
  return pairs.map(({ typed, meant }) =>
    spellings
      .of(typed)
      .corrections.findIndex(({ words }) => words.length === 1 && words[0] === model.lexicon.graph.wordAt(meant)),
  );
}

/** Ranks by the whole engine, which must also find the error. */
export function ranksInText(engine: Engine, rows: readonly LabelledRow[]): Ranks {
  return rows.flatMap((row) => {
    const squiggles = squigglesOf(engine, row.text, row.languageId);
    return row.edits.map((error) => {
      const ranks = squiggles
        .filter((finding) => marks(finding, error))
        .map(({ fixes }) => fixes.findIndex((fix) => repairs(row, fix, error)));
      return (
        ranks
          .filter((rank) => rank >= 0)
          .sort((a, b) => a - b)
          .at(0) ?? -1
      );
    });
  });
}
