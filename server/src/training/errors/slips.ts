import { KeySlip, SET_PHRASE_RUN_ON_RATE, isSetPhrase } from '../../engine/candidates';
import type { Tables } from '../../engine/check';
import { categorySet, inShape, keyOf, shapeOf } from '../../engine/lexicon';
import {
  type ErrorRuleSections,
  Gap,
  NO_WORD,
  Relation,
  Shape,
  Sym,
  TRANSPOSING_COST,
  WordFlag,
  isMark,
  isRareClass,
} from '../../engine/tables';
import { type Token, tokenise } from '../../engine/tokens';
import type { LabelledEdit } from '../../text/labelledRows';
import type { ErrorPair } from '../corpus/errorData';
import { type Random, WeightedSampler } from '../random';
import { possibleKeySlips } from './keySlips';
import { Misspeller } from './misspeller';
import {
  BOOST,
  CARE,
  KEY_SLIP_SAMPLING,
  RATES,
  SLOPPY_RATE,
  SLOPPY_SECOND_ERROR,
  UNPRACTISED,
  USUAL_HASTE,
} from './slipRates';

/** An error that may be made in clean text: `typed` in place of the span. */
export interface Slip {
  readonly start: number;
  readonly end: number;
  readonly typed: string;
  /** How many such errors it stands for, at real rates. */
  readonly weight: number;
}

const MODAL = categorySet('MD');
const VERB = categorySet('VB');
const SINGULAR = categorySet('NN');
const PLURAL = categorySet('NNS');
const SINGULAR_VERB = /^(?:is|was|has|does)$/;
const PLURAL_VERB = /^(?:are|were|have)$/;

export const applySlip = (text: string, { start, end, typed }: Slip): { text: string; edits: LabelledEdit[] } => ({
  text: text.slice(0, start) + typed + text.slice(end),
  edits: [{ start, end: start + typed.length, fix: text.slice(start, end), kind: 'generated' }],
});

/** Makes the errors that the learnt rules and rates foretell. */
export class SlipMaker {
  private readonly misspeller: Misspeller;
  private haste = USUAL_HASTE;
  /** By meant word: the words typed for it, with `NO_WORD` for leaving it out. */
  private readonly realWords = new Map<number, WeightedSampler<{ typed: number; isWellKnown: boolean }>>();
  /** The words that writers put in by mistake, with the rate of each. */
  private readonly extras: { word: number; rate: number }[] = [];

  constructor(
    private readonly tables: Tables,
    rules: ErrorRuleSections,
    misspellings: readonly ErrorPair[],
    private readonly random: Random,
  ) {
    const { confusionSets } = tables;
    this.misspeller = new Misspeller(rules, misspellings, random);
    for (let typed = 0; typed <= confusionSets.gap; typed++) {
      for (
        let entry = confusionSets.first(typed);
        entry < confusionSets.end(typed);
        entry = confusionSets.next(entry)
      ) {
        const rate = Math.exp(-confusionSets.cost(entry));
        const relation = confusionSets.relation(entry);
        if (relation === Relation.Extra) this.extras.push({ word: typed, rate });
        if (relation === Relation.RunOn || relation === Relation.Extra) continue;
        const sampler = this.realWords.get(confusionSets.word(entry)) ?? new WeightedSampler();
        sampler.add(
          { typed: typed === confusionSets.gap ? NO_WORD : typed, isWellKnown: confusionSets.isWellKnown(entry) },
          rate,
        );
        this.realWords.set(confusionSets.word(entry), sampler);
      }
    }
  }

  /** `haste` multiplies the rates, but for those of key slips. */
  *slipsIn(text: string, haste = USUAL_HASTE): Generator<Slip> {
    this.haste = haste;
    const { lexicon } = this.tables;
    const tokens = tokenise(lexicon, text);
    for (const [i, token] of tokens.entries()) {
      if (token.word === NO_WORD) yield* this.inDerivedWord(text, token, haste.misspellings / haste.others);
      if (token.word === NO_WORD || !lexicon.isListed(token.word, token.shape)) continue;
      const next = tokens.at(i + 1);
      yield* this.inWord(
        text,
        token,
        i === 0 && token.shape === Shape.Capitalised ? 1 : CARE[token.shape],
        haste.misspellings / haste.others,
      );
      if (next && next.word !== NO_WORD && text.slice(token.end, next.start) === ' ')
        yield* this.atSpace(text, token, next);
      if (next?.gap === Gap.Space && !isMark(next.symbol))
        yield* this.extraWord(text, tokens[i - 1]?.symbol ?? Sym.SentenceStart, token);
      if (next?.gap === Gap.Space) yield* this.afterModal(text, token, next);
      if (i > 0) yield* this.attracted(text, tokens[i - 1], token);
      yield* this.atApostrophe(text, token);
      yield* this.longRunOn(text, token);
    }
    this.haste = USUAL_HASTE;
    for (const { kind, ...slip } of possibleKeySlips(lexicon, text, this.random)) {
      const rate = Math.exp(-this.tables.keySlips.costs[kind]);
      const weight = this.happens(rate, Math.max(1, KEY_SLIP_SAMPLING / rate));
      if (weight)
        yield {
          ...slip,
          typed: kind === KeySlip.NoSpaceAfterStop ? this.misspeltAtTimes(slip.typed) : slip.typed,
          weight,
        };
    }
  }

  /** The text as a child or a learner might write it, with a misspelling every few words. */
  sloppy(clean: string): { text: string; edits: LabelledEdit[] } {
    const { lexicon } = this.tables;
    const edits: LabelledEdit[] = [];
    let text = '';
    let copied = 0;
    for (const { word, shape, start, end } of tokenise(lexicon, clean)) {
      if (word === NO_WORD || end - start < 3 || shape !== Shape.Lower || this.random.next() >= SLOPPY_RATE) continue;
      const typed = this.misspeller.misspell(keyOf(clean.slice(start, end)), SLOPPY_SECOND_ERROR);
      text += clean.slice(copied, start) + typed;
      copied = end;
      edits.push({
        start: text.length - typed.length,
        end: text.length,
        fix: clean.slice(start, end),
        kind: 'generated',
      });
    }
    return { text: text + clean.slice(copied), edits };
  }

  /** The weight of an error that is made this time, or 0. */
  private happens(rate: number, boost: number): number {
    const chance = Math.min(1, rate * this.haste.others * boost);
    return this.random.next() < chance ? (rate * this.haste.others) / chance : 0;
  }

  /** Who misses the space after a stop is in a hurry, and often misspells one of the two words too. */
  private misspeltAtTimes(typed: string): string {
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

  /** An extra word is mostly left over from another way to go on, so it tends to fit what comes before it. */
  private *extraWord(text: string, before: number, { symbol, start, end }: Token): Generator<Slip> {
    const { lexicon, ngrams } = this.tables;
    const weight = this.happens(
      this.extras.reduce((sum, { rate }) => sum + rate, 0),
      BOOST.extra,
    );
    if (!weight) return;
    const sampler = new WeightedSampler<number>();
    for (const { word, rate } of this.extras)
      sampler.add(word, rate * Math.exp(lexicon.cost(word) - ngrams.cost(before, symbol, lexicon.symbol(word))));
    yield { start, end, typed: `${text.slice(start, end)} ${lexicon.graph.keyOf(sampler.draw(this.random))}`, weight };
  }

  /** A verb is drawn to the number of the noun before it, though that is not its subject (Bock and Miller 1991). */
  private *attracted(text: string, noun: Token, { word, start, end }: Token): Generator<Slip> {
    const { lexicon, agreement } = this.tables;
    const verb = text.slice(start, end);
    const other = SINGULAR_VERB.test(verb) ? PLURAL : PLURAL_VERB.test(verb) ? SINGULAR : 0;
    if (!other || noun.word === NO_WORD || (lexicon.categories(noun.word) & (SINGULAR | PLURAL)) !== other) return;
    const weight = this.happens(RATES.attraction * this.haste.grammar, BOOST.derived);
    const typed = weight ? agreement.otherNumber(word).at(0) : undefined;
    if (typed !== undefined) yield { start, end, typed: lexicon.graph.keyOf(typed), weight };
  }

  /** Learners give a modal's verb the "to" or the "be" that it has elsewhere. */
  private *afterModal(text: string, { word, start, end }: Token, next: Token): Generator<Slip> {
    const { lexicon } = this.tables;
    if (!(lexicon.categories(word) & MODAL) || next.word === NO_WORD || !(lexicon.categories(next.word) & VERB)) return;
    const weight = this.happens(RATES.afterModal * this.haste.grammar, BOOST.extra);
    const extra =
      weight && (this.random.below(2) === 0 || keyOf(text.slice(next.start, next.end)) === 'be' ? 'to' : 'be');
    if (extra) yield { start, end, typed: `${text.slice(start, end)} ${extra}`, weight };
  }

  /** Ordinary writers drop and add apostrophes far more often than they make other slips of one key. */
  private *atApostrophe(text: string, { start, end, shape }: Token): Generator<Slip> {
    const { lexicon } = this.tables;
    const word = text.slice(start, end);
    const hasOne = /['’]/.test(word);
    if (!hasOne && (shape !== Shape.Lower || !/^..+[^s]s$/.test(word))) return;
    const weight = this.happens(
      (hasOne ? RATES.droppedApostrophe : RATES.strayApostrophe) * this.haste.wellKnown,
      BOOST.other,
    );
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

  private *inWord(text: string, { word, shape, start, end }: Token, care: number, haste: number): Generator<Slip> {
    const { lexicon } = this.tables;
    const key = keyOf(text.slice(start, end));
    let weight =
      key.length > 1
        ? this.happens(RATES.misspelling * care * haste * (key.length / 5), BOOST.misspelling / Math.sqrt(haste))
        : 0;
    if (weight) {
      const isGarbled = this.random.next() < this.haste.garbled;
      const typed = isGarbled ? this.misspeller.garble(key) : this.misspeller.misspell(key);
      const landed = lexicon.graph.wordAt(typed);
      // Slips that land on a word have their own rates.
      if (landed === NO_WORD || !lexicon.isListed(landed, shape))
        yield { start, end, typed: inShape(typed, shape), weight };
    }

    const sampler = this.realWords.get(word);
    weight = sampler ? this.happens(sampler.total * care, BOOST.realWord) : 0;
    if (sampler && weight) {
      const { typed, isWellKnown } = sampler.draw(this.random);
      if (isWellKnown) weight *= this.haste.wellKnown;
      else if (this.tables.agreement.otherNumber(word).includes(typed)) weight *= this.haste.grammar;
      if (typed !== NO_WORD)
        yield { start, end, typed: inShape(lexicon.graph.keyOf(typed), key === 'i' ? Shape.Lower : shape), weight };
      else if (shape === Shape.Lower && text[end] === ' ' && text[start - 1] === ' ')
        yield { start, end: end + 1, typed: '', weight };
    }

    weight = this.happens(RATES.doubled * (lexicon.cost(word) < 6.5 ? 1.7 : 0.3), BOOST.other);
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
