import { SET_PHRASE_RUN_ON_RATE, isSetPhrase } from '../../engine/candidates';
import type { WordModel } from '../../engine/check';
import { inShape, keyOf, shapeOf } from '../../engine/lexicon';
import { NO_WORD, Shape, TRANSPOSING_COST, WordFlag, isRareClass } from '../../engine/tables';
import { type Token, tokenise } from '../../engine/tokens';
import type { LabelledRow } from '../../text/labelledRows';
import type { Random } from '../random';
import type { Misspeller } from './misspeller';
import { type Happens, type Slip, applySlips } from './slip';
import { BOOST, type Haste, RATES, SLOPPY_RATE, SLOPPY_SECOND_ERROR, UNPRACTISED } from './slipRates';

/** Makes the slips of the fingers: in a word's letters, and at the spaces around it. */
export class SpellingSlips {
  constructor(
    private readonly tables: WordModel,
    private readonly misspeller: Misspeller,
    private readonly random: Random,
    private readonly happens: Happens,
  ) {}

  *inWord(
    text: string,
    token: Token,
    care: number,
    { misspellings, others, wellKnown, garbled }: Haste,
  ): Generator<Slip> {
    if (token.word === NO_WORD) return yield* this.inDerivedWord(text, token, misspellings / others);
    yield* this.misspelt(text, token, care, misspellings / others, garbled);
    yield* this.atApostrophe(text, token, wellKnown);
  }

  *atSpaces(text: string, token: Token, next?: Token): Generator<Slip> {
    yield* this.withinWord(text, token);
    yield* this.longRunOn(text, token);
    if (next && next.word !== NO_WORD && text.slice(token.end, next.start) === ' ')
      yield* this.atSpace(text, token, next);
  }

  /** The text as a child or a learner might write it, with a misspelling every few words. */
  sloppy(clean: string): LabelledRow {
    const slips = tokenise(this.tables.lexicon, clean)
      .filter(({ word, shape, start, end }) => word !== NO_WORD && end - start > 2 && shape === Shape.Lower)
      .filter(() => this.random.next() < SLOPPY_RATE)
      .map(({ start, end }) => ({
        start,
        end,
        typed: this.misspeller.misspell(keyOf(clean.slice(start, end)), SLOPPY_SECOND_ERROR),
      }));
    return applySlips(clean, slips);
  }

  /** Who misses the space after a stop is in a hurry, and often misspells one of the two words too. */
  misspeltAtTimes(typed: string): string {
    const words = typed.split('.');
    const which = this.random.below(2);
    if (this.random.next() < SLOPPY_RATE && words[which].length > 3)
      words[which] = inShape(this.misspeller.misspell(keyOf(words[which]), 0), shapeOf(words[which]));
    return words.join('.');
  }

  private *inDerivedWord(text: string, { start, end, shape, symbol }: Token, haste: number): Generator<Slip> {
    const key = keyOf(text.slice(start, end));
    if (!isRareClass(symbol) || shape !== Shape.Lower || !this.tables.morphology.derive(key)) return;
    const weight = this.happens(RATES.misspelling * UNPRACTISED * haste * (key.length / 5), BOOST.derived);
    if (weight) yield { start, end, typed: this.misspeller.misspell(key, 0), weight };
  }

  /** Ordinary writers drop and add apostrophes far more often than they make other slips of one key. */
  private *atApostrophe(text: string, { start, end, shape }: Token, haste: number): Generator<Slip> {
    const { lexicon } = this.tables;
    const word = text.slice(start, end);
    const hasOne = /['’]/.test(word);
    if (!hasOne && (shape !== Shape.Lower || !/^..+[^s]s$/.test(word))) return;
    const weight = this.happens((hasOne ? RATES.droppedApostrophe : RATES.strayApostrophe) * haste, BOOST.other);
    if (!weight) return;
    const slip = hasOne ? word.replace(/['’]/, '') : word.replace(/s$/, "'s");
    // Who drops the apostrophe of "I'm" often drops its capital too.
    const typed = /^I['’]/.test(word) && this.random.below(2) === 0 ? slip.toLowerCase() : slip;
    const landed = lexicon.graph.wordAt(keyOf(typed));
    if (landed === NO_WORD || !lexicon.isListed(landed, shapeOf(typed))) yield { start, end, typed, weight };
  }

  private *longRunOn(text: string, { start }: Token): Generator<Slip> {
    const weight = this.happens(RATES.longRunOn, BOOST.realWord);
    const words = weight
      ? new RegExp(`^[a-z]{1,6}(?: [a-z]{1,6}\\b){2,${2 + this.random.below(3)}}`).exec(text.slice(start))?.[0]
      : undefined;
    if (words) yield { start, end: start + words.length, typed: words.replaceAll(' ', ''), weight };
  }

  private *misspelt(
    text: string,
    { shape, start, end }: Token,
    care: number,
    haste: number,
    garbled: number,
  ): Generator<Slip> {
    const { lexicon } = this.tables;
    const key = keyOf(text.slice(start, end));
    const weight =
      key.length > 1
        ? this.happens(RATES.misspelling * care * haste * (key.length / 5), BOOST.misspelling / Math.sqrt(haste))
        : 0;
    if (weight) {
      const isGarbled = this.random.next() < garbled;
      const typed = isGarbled ? this.misspeller.garble(key) : this.misspeller.misspell(key);
      const landed = lexicon.graph.wordAt(typed);
      // Slips that land on a word have their own rates.
      if (landed === NO_WORD || !lexicon.isListed(landed, shape))
        yield { start, end, typed: inShape(typed, shape), weight };
    }
  }

  private *withinWord(text: string, { word, start, end }: Token): Generator<Slip> {
    const { lexicon } = this.tables;
    const key = keyOf(text.slice(start, end));
    let weight = this.happens(RATES.doubled * (lexicon.cost(word) < 6.5 ? 1.7 : 0.3), BOOST.other);
    if (weight) yield { start, end, typed: `${text.slice(start, end)} ${key}`, weight };

    weight = key.length > 2 ? this.happens(RATES.spaceForLetter, BOOST.other) : 0;
    const lost = start + 1 + this.random.below(key.length - 2);
    if (weight) yield { start, end, typed: `${text.slice(start, lost)} ${text.slice(lost + 1, end)}`, weight };

    const cut = start + 1 + this.random.below(key.length - 1);
    const isWord = (from: number, to: number): boolean => {
      const part = lexicon.graph.wordAt(text, from, to);
      return part !== NO_WORD && lexicon.has(part, WordFlag.Listed) && !lexicon.has(part, WordFlag.Fragment);
    };
    weight =
      key.length > 2
        ? this.happens(
            isWord(start, cut) && isWord(cut, end) ? RATES.splitIntoWords * key.length : RATES.split,
            BOOST.other,
          )
        : 0;
    if (weight && !key.includes("'"))
      yield { start, end, typed: `${text.slice(start, cut)} ${text.slice(cut, end)}`, weight };
  }

  private *atSpace(text: string, first: Token, second: Token): Generator<Slip> {
    const [left, right] = [text.slice(first.start, first.end), text.slice(second.start, second.end)];
    const span = { start: first.start, end: second.end };
    const mayTranspose = first.shape === Shape.Lower && second.shape === Shape.Lower && left !== right;
    const transposed = mayTranspose ? this.happens(Math.exp(-TRANSPOSING_COST), BOOST.extra) : 0;
    if (transposed) yield { ...span, typed: `${right} ${left}`, weight: transposed };
    const rate = isSetPhrase(this.tables.ngrams, first.symbol, second.symbol) ? SET_PHRASE_RUN_ON_RATE : RATES.runOn;
    let weight = second.shape === Shape.Lower ? this.happens(rate, BOOST.runOn) : 0;
    if (weight)
      yield { ...span, typed: left + (this.random.next() < 0.1 ? 'vbnm'[this.random.below(4)] : '') + right, weight };
    weight =
      left.length > 1 && right.length > 1 && second.shape === Shape.Lower
        ? this.happens(RATES.shiftedSpace, BOOST.other)
        : 0;
    if (weight)
      yield {
        ...span,
        typed:
          this.random.next() < 0.5
            ? `${left.slice(0, -1)} ${left.slice(-1)}${right}`
            : `${left}${right[0]} ${right.slice(1)}`,
        weight,
      };
  }
}
