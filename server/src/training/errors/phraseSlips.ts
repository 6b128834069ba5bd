import { CompoundColumn, MAX_PARTS, costIn } from '../../engine/candidates';
import type { WordModel } from '../../engine/check';
import { inShape, keyOf } from '../../engine/lexicon';
import { COST_STEP, FIRST_WORD_SYMBOL, Gap, NO_WORD, Relation, SYMBOL_COUNT, Shape, Sym } from '../../engine/tables';
import type { Token } from '../../engine/tokens';
import type { Random } from '../random';
import type { Happens, Slip } from './slip';
import { BOOST, type Haste, RATES } from './slipRates';

/** A confusion in context, seen from the right text: `typed` takes the place of a word, or is put in beside it. */
interface Mistake {
  readonly typed: string;
  readonly before: number;
  readonly side: number;
  readonly isExtra: boolean;
  readonly rate: number;
}

const pairKey = (first: number, second: number): number => (first << 16) | second;

/** Makes the errors that take more than one word to see: in compounds, in set phrases, and of regular endings. */
export class PhraseSlips {
  /** By the symbols of a right pair. A word that is put in depends on one neighbour, and the other is `Sym.Nothing`. */
  private readonly mistakes = new Map<number, Mistake[]>();
  /** By a right form of one word or two, the regular forms that are typed for it. */
  private readonly regularised = new Map<string, string[]>();

  constructor(
    private readonly tables: WordModel,
    private readonly random: Random,
    private readonly happens: Happens,
  ) {
    const { lexicon, contextConfusions, morphology } = tables;
    const keys = new Map<number, string>();
    for (let word = 0; word < lexicon.size; word++)
      if (lexicon.symbol(word) >= FIRST_WORD_SYMBOL) keys.set(lexicon.symbol(word), lexicon.graph.keyOf(word));
    const { starts, seconds, befores, sides, words, relations, costs } = contextConfusions.sections;
    for (let first = 0; first < SYMBOL_COUNT; first++) {
      for (let row = starts[first]; row < starts[first + 1]; row++) {
        const [side, isExtra] = [sides[row], relations[row] === Relation.Redundant];
        const pair = [first, seconds[row]];
        const typed = keys.get(pair[side]) ?? '';
        pair[side] = isExtra ? Sym.Nothing : lexicon.symbol(words[row]);
        const key = pairKey(pair[0], pair[1]);
        const mistake = { typed, before: befores[row], side, isExtra, rate: Math.exp(-COST_STEP * costs[row]) };
        this.mistakes.set(key, [...(this.mistakes.get(key) ?? []), mistake]);
      }
    }
    for (const [typed, forms] of Object.entries(morphology.data.irregular)) {
      // A listed word has the slip in its confusion set.
      const word = lexicon.graph.wordAt(typed);
      if (word !== NO_WORD && lexicon.isListed(word, Shape.Lower)) continue;
      for (const form of forms) this.regularised.set(form, [...(this.regularised.get(form) ?? []), typed]);
    }
  }

  *at(text: string, tokens: readonly Token[], index: number, { grammar, misspellings }: Haste): Generator<Slip> {
    const token = tokens[index];
    const next = tokens.at(index + 1);
    if (next?.symbol === Sym.Hyphen) yield* this.unhyphenated(text, tokens, index);
    if (token.word === NO_WORD || token.shape === Shape.Upper) return;
    yield* this.opened(text, token);
    if (misspellings > 0) yield* this.regular(text, token, token, grammar);
    if (next?.gap !== Gap.Space) return;
    if (next.closedUp !== NO_WORD) yield* this.closed(text, token, next);
    if (misspellings > 0 && this.tables.morphology.data.particles.includes(text.slice(next.start, next.end)))
      yield* this.regular(text, token, next, grammar * BOOST.other);
    for (const key of [
      pairKey(token.symbol, next.symbol),
      pairKey(token.symbol, Sym.Nothing),
      pairKey(Sym.Nothing, next.symbol),
    ])
      for (const mistake of this.mistakes.get(key) ?? [])
        if (mistake.before === Sym.Nothing || mistake.before === tokens[index - 1]?.symbol)
          yield* this.mistaken(text, [token, next], mistake, grammar);
  }

  private *made(start: number, end: number, typed: string, cost: number | undefined): Generator<Slip> {
    const weight = cost === undefined ? 0 : this.happens(Math.exp(-cost), BOOST.compound);
    if (weight) yield { start, end, typed, weight };
  }

  private *unhyphenated(text: string, tokens: readonly Token[], index: number): Generator<Slip> {
    if (index > 0 && tokens[index - 1].symbol === Sym.Hyphen) return;
    const parts = [tokens[index]];
    for (let i = index + 1; tokens.at(i)?.symbol === Sym.Hyphen && tokens.at(i + 1)?.gap === Gap.None; i += 2)
      parts.push(tokens[i + 1]);
    if (parts.length > MAX_PARTS) return;
    const cost = this.tables.compounds.hyphenatedAt(parts, 0).find(({ length }) => length === parts.length)?.cost;
    const typed = parts.map(({ start, end }) => text.slice(start, end)).join(' ');
    yield* this.made(parts[0].start, parts[parts.length - 1].end, typed, cost);
  }

  private *opened(text: string, { word, start, end }: Token): Generator<Slip> {
    const closed = this.tables.compounds.closed(word);
    if (!closed) return;
    const typed = `${text.slice(start, start + closed.cut)} ${text.slice(start + closed.cut, end)}`;
    yield* this.made(start, end, typed, costIn(closed.own, CompoundColumn.OpeningCost));
  }

  private *closed(text: string, first: Token, second: Token): Generator<Slip> {
    const closed = this.tables.compounds.closed(second.closedUp);
    if (closed?.cut !== first.end - first.start || second.shape !== Shape.Lower) return;
    const typed = text.slice(first.start, first.end) + text.slice(second.start, second.end);
    yield* this.made(first.start, second.end, typed, costIn(closed.own, CompoundColumn.JoiningCost));
  }

  private *regular(text: string, { start, shape }: Token, { end }: Token, haste: number): Generator<Slip> {
    const forms = this.regularised.get(keyOf(text.slice(start, end)));
    const weight = forms ? this.happens(RATES.regularised * haste, BOOST.other) : 0;
    if (forms && weight) yield { start, end, typed: inShape(forms[this.random.below(forms.length)], shape), weight };
  }

  private *mistaken(
    text: string,
    pair: Token[],
    { typed, side, isExtra, rate }: Mistake,
    haste: number,
  ): Generator<Slip> {
    const weight = this.happens(rate * haste, BOOST.inContext);
    if (!weight) return;
    const { start, end, shape } = pair[isExtra ? 1 : side];
    if (!isExtra) yield { start, end, typed: inShape(typed, shape), weight };
    else yield { start, end, typed: `${typed} ${text.slice(start, end)}`, weight };
  }
}
