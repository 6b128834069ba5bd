import { type ContextConfusionSections, ContextConfusions } from '../../engine/candidates';
import { type Lexicon, categorySet, keyOf } from '../../engine/lexicon';
import {
  CONTENT_WORD_COST,
  FIRST_WORD_SYMBOL,
  NO_WORD,
  Relation,
  SYMBOL_COUNT,
  Sym,
  toByteCost,
} from '../../engine/tables';
import { tokenise } from '../../engine/tokens';
import { REAL_WORD_ERROR_RATE, pairsOf, proofreadRows, proseOf, trainingRows } from '../corpus/errorData';
import { TermStream, readLexicon } from '../corpus/termStream';
import { indexPairs } from '../pairIndexBuilder';
import { type Stage, type StageContext } from '../stageContext';
import { type Row, rowsOfRules } from './contextRules';
import { readFamilies, WELL_KNOWN_FAMILY } from './families';
import { homophonesAmong } from './homophones';

/** The family of `families.txt` that holds the prepositions. */
const PREPOSITIONS = 'place';
/** A word governs a preposition that follows it so often, in so great a share of its uses and of its prepositions. */
const GOVERNS = { uses: 30, ofUses: 0.2, ofPrepositions: 0.6 };
/** A set phrase is used so often, and so many times more often than chance would have it. */
const SET_PHRASE = { uses: 3, attraction: 150 };
/** The wrong pair is used at most this share as often as the right one. */
const MAX_WRONG_SHARE = { preposition: 0.03, sound: 0.3 };
/** Every kind is taken to have been seen so often at this rate, since software's history shows few of them. */
const PRIOR = { errors: 5, rate: 0.003 };

/** How often the corpus uses each symbol, and each pair with a symbol that is `wanted`. */
class PairCounts {
  readonly total: number;
  readonly uses = new Int32Array(SYMBOL_COUNT);
  /** By the first symbol, and then the second. */
  readonly pairs = Array.from({ length: SYMBOL_COUNT }, () => new Map<number, number>());

  constructor(symbols: Uint16Array, isWanted: (first: number, second: number) => boolean) {
    this.total = symbols.length;
    for (let i = 1; i < symbols.length; i++) {
      this.uses[symbols[i]]++;
      if (isWanted(symbols[i - 1], symbols[i]))
        this.pairs[symbols[i - 1]].set(symbols[i], this.of(symbols[i - 1], symbols[i]) + 1);
    }
  }

  of(first: number, second: number): number {
    return this.pairs[first].get(second) ?? 0;
  }
}

function* governed(
  lexicon: Lexicon,
  counts: PairCounts,
  governors: number[],
  prepositions: readonly number[],
): Generator<Row> {
  for (const governor of governors) {
    const first = lexicon.symbol(governor);
    const after = prepositions.map((word) => counts.of(first, lexicon.symbol(word)));
    const uses = Math.max(...after);
    const all = after.reduce((sum, count) => sum + count, 0);
    if (uses < Math.max(GOVERNS.uses, GOVERNS.ofUses * counts.uses[first], GOVERNS.ofPrepositions * all)) continue;
    const word = prepositions[after.indexOf(uses)];
    // Any noun may have "of" after it, so that governs nothing.
    if (lexicon.graph.keyOf(word) === 'of' && lexicon.categories(governor) & categorySet('NN', 'NNS')) continue;
    for (const [i, typed] of prepositions.entries())
      if (after[i] <= uses * MAX_WRONG_SHARE.preposition)
        yield { symbols: [first, lexicon.symbol(typed)], side: 1, word, relation: Relation.Governed, uses };
  }
}

function* soundAlikes(lexicon: Lexicon, counts: PairCounts, homophones: Map<number, number[]>): Generator<Row> {
  const bySymbol = new Map([...homophones.keys()].map((word) => [lexicon.symbol(word), word]));
  for (const [first, seconds] of counts.pairs.entries()) {
    for (const [second, uses] of seconds) {
      const byChance = (counts.uses[first] * counts.uses[second]) / counts.total;
      if (uses < Math.max(SET_PHRASE.uses, SET_PHRASE.attraction * byChance)) continue;
      for (const [side, symbol] of [first, second].entries()) {
        const word = bySymbol.get(symbol) ?? NO_WORD;
        for (const typed of homophones.get(word) ?? []) {
          const symbols = [first, second].with(side, lexicon.symbol(typed));
          if (counts.of(symbols[0], symbols[1]) <= uses * MAX_WRONG_SHARE.sound)
            yield { symbols, side, word, relation: Relation.SoundAlike, uses };
        }
      }
    }
  }
}

function pack(unsorted: readonly Row[], costOf: (row: Row) => number): ContextConfusionSections {
  const { rows, index } = indexPairs(unsorted);
  return {
    ...index,
    befores: Uint16Array.from(rows, ({ before }) => before ?? Sym.Nothing),
    sides: Uint8Array.from(rows, ({ side }) => side),
    words: Int32Array.from(rows, ({ word }) => word),
    relations: Uint8Array.from(rows, ({ relation }) => relation),
    costs: Uint8Array.from(rows, (row) => toByteCost(costOf(row))),
  };
}

/** The cost of each relation: its share of the real errors, against the places where it could have been made. */
function learnCosts(
  { corpus, report }: StageContext,
  lexicon: Lexicon,
  rows: readonly Row[],
  total: number,
): Map<Relation, number> {
  const table = new ContextConfusions(pack(rows, () => 0));
  const real = [...trainingRows(corpus), ...proofreadRows(corpus)];
  const seen = real.flatMap((row) => {
    const edits = row.edits.filter(({ kind }) => kind === 'realword' || kind === 'extra');
    const tokens = edits.length > 0 ? tokenise(lexicon, proseOf(row)) : [];
    return edits.flatMap(({ start, fix }) => {
      const index = tokens.findIndex((token) => token.start === start);
      return (index < 0 ? [] : table.at(tokens, index)).filter(({ word, relation }) =>
        relation === Relation.Redundant ? fix === '' : word === lexicon.graph.wordAt(keyOf(fix)),
      );
    });
  });
  const wordsTyped = pairsOf(real, 'realword').length / REAL_WORD_ERROR_RATE;
  return new Map(
    [Relation.Governed, Relation.SoundAlike, Relation.Redundant].map((relation) => {
      const own = rows.filter((row) => row.relation === relation);
      const places = (own.reduce((sum, { uses }) => sum + uses, 0) * wordsTyped) / total;
      const errors = seen.filter((confusion) => confusion.relation === relation).length;
      const cost = Math.log((places + PRIOR.errors / PRIOR.rate) / (errors + PRIOR.errors));
      report(`${Relation[relation]}: ${own.length} pairs, ${errors} real errors, cost ${cost.toFixed(1)}`);
      return [relation, cost];
    }),
  );
}

/** Finds in the corpus the prepositions that words govern and the set phrases, and adds the rules of `contexts.txt`. */
export const compileContextConfusions: Stage = (stage) => {
  const lexicon = readLexicon(stage);
  const words = [...new Array(lexicon.size).keys()].filter(
    (word) =>
      lexicon.isOffered(word) && lexicon.symbol(word) >= FIRST_WORD_SYMBOL && lexicon.inDialect(word, 'US') === word,
  );
  const content = words.filter((word) => lexicon.cost(word) > CONTENT_WORD_COST);
  const families = readFamilies(stage, lexicon);
  const prepositions = [...families.values()].flat().find(({ name }) => name === PREPOSITIONS)?.words ?? [];
  const homophones = homophonesAmong(lexicon, content);
  for (const word of content) {
    const wellKnown = (families.get(word) ?? []).flatMap((family) =>
      family.name === WELL_KNOWN_FAMILY ? family.words : [],
    );
    const all = new Set([...(homophones.get(word) ?? []), ...wellKnown]);
    const others = [...all].filter((other) => other !== word && lexicon.symbol(other) >= FIRST_WORD_SYMBOL);
    if (others.length > 0) homophones.set(word, others);
  }

  const flagged = (some: Iterable<number>): Uint8Array => {
    const flags = new Uint8Array(SYMBOL_COUNT);
    for (const word of some) flags[lexicon.symbol(word)] = 1;
    return flags;
  };
  const [isContent, isPreposition, hasHomophone] = [content, prepositions, homophones.keys()].map(flagged);
  const counts = new PairCounts(
    new TermStream(stage, lexicon).symbols(),
    (first, second) =>
      isContent[first] > 0 &&
      (isPreposition[second] > 0 || (isContent[second] > 0 && hasHomophone[first] + hasHomophone[second] > 0)),
  );
  const rows = [
    ...governed(lexicon, counts, content, prepositions),
    ...soundAlikes(lexicon, counts, homophones),
    ...rowsOfRules(stage, lexicon, counts.uses),
  ];
  const costs = learnCosts(
    stage,
    lexicon,
    rows.filter(({ cost }) => cost === undefined),
    counts.total,
  );
  stage.model.write<ContextConfusionSections>(
    'contextConfusions',
    pack(rows, ({ relation, cost }) => cost ?? costs.get(relation) ?? 0),
  );
};
