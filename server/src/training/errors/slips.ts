import { KeySlip } from '../../engine/candidates';
import type { WordModel } from '../../engine/check';
import { categorySet, inShape, keyOf } from '../../engine/lexicon';
import {
  CONTENT_WORD_COST,
  type ErrorRuleSections,
  Gap,
  NO_WORD,
  Relation,
  Shape,
  Sym,
  isMark,
  isOtherForm,
} from '../../engine/tables';
import { type Token, tokenise } from '../../engine/tokens';
import type { ErrorPair } from '../corpus/errorData';
import { type Random, WeightedSampler } from '../random';
import { possibleKeySlips } from './keySlips';
import { Misspeller } from './misspeller';
import { PhraseSlips } from './phraseSlips';
import type { Happens, Slip } from './slip';
import { BOOST, CARE, KEY_SLIP_SAMPLING, MAX_CHANCE, RATES, USUAL_HASTE } from './slipRates';
import { SpellingSlips } from './spellingSlips';

type WordSlip = 'grammar' | 'wellKnown' | 'other';

const MODAL = categorySet('MD');
const VERB = categorySet('VB');
const SINGULAR = categorySet('NN');
const PLURAL = categorySet('NNS');
const SINGULAR_VERB = /^(?:is|was|has|does)$/;
const PLURAL_VERB = /^(?:are|were|have)$/;

/** Makes the errors that the learnt rules and rates foretell. */
export class SlipMaker {
  readonly spelling: SpellingSlips;
  private readonly phrases: PhraseSlips;
  private haste = USUAL_HASTE;
  /** By meant word and kind of error: the words typed for it, with `NO_WORD` for leaving it out. */
  private readonly realWords = new Map<number, Map<WordSlip, WeightedSampler<number>>>();
  /** The words that writers put in by mistake, with the rate of each, and the sum of those. */
  private readonly extras: { word: number; rate: number }[] = [];
  private extraRate = 0;

  constructor(
    private readonly tables: WordModel,
    rules: ErrorRuleSections,
    misspellings: readonly ErrorPair[],
    private readonly random: Random,
  ) {
    const { confusionSets } = tables;
    const happens: Happens = (rate, boost) => this.happens(rate, boost);
    this.phrases = new PhraseSlips(tables, random, happens);
    this.spelling = new SpellingSlips(tables, new Misspeller(rules, misspellings, random), random, happens);
    for (let typed = 0; typed <= confusionSets.gap; typed++) {
      for (let entry = confusionSets.first(typed); entry < confusionSets.end(typed); entry++) {
        const rate = Math.exp(-confusionSets.cost(entry));
        const relation = confusionSets.relation(entry);
        if (relation === Relation.Extra) {
          this.extras.push({ word: typed, rate });
          this.extraRate += rate;
          continue;
        }
        const kind = isOtherForm(relation) ? 'grammar' : confusionSets.isWellKnown(entry) ? 'wellKnown' : 'other';
        const samplers = this.realWords.get(confusionSets.word(entry)) ?? new Map<WordSlip, WeightedSampler<number>>();
        const sampler = samplers.get(kind) ?? new WeightedSampler();
        sampler.add(typed === confusionSets.gap ? NO_WORD : typed, rate);
        this.realWords.set(confusionSets.word(entry), samplers.set(kind, sampler));
      }
    }
  }

  /** The slips in words. `haste` multiplies their rates. */
  *slipsIn(text: string, haste = USUAL_HASTE): Generator<Slip> {
    this.haste = haste;
    const { lexicon } = this.tables;
    const tokens = tokenise(lexicon, text);
    for (const [i, token] of tokens.entries()) {
      yield* this.phrases.at(text, tokens, i, haste);
      const isListed = token.word !== NO_WORD && lexicon.isListed(token.word, token.shape);
      const care = i === 0 && token.shape === Shape.Capitalised ? 1 : CARE[token.shape];
      if (haste.misspellings > 0 && (isListed || token.word === NO_WORD))
        yield* this.spelling.inWord(text, token, care, haste);
      if (!isListed) continue;
      const next = tokens.at(i + 1);
      yield* this.wrongWord(text, token, care);
      // Most words are spared the cost of trying each of these.
      if (haste.spaces >= 1 || this.random.next() < haste.spaces) yield* this.spelling.atSpaces(text, token, next);
      if (next?.gap !== Gap.Space) continue;
      if (!isMark(next.symbol)) yield* this.extraWord(text, tokens[i - 1]?.symbol ?? Sym.SentenceStart, token);
      if (lexicon.categories(token.word) & MODAL) yield* this.afterModal(text, token, next);
      if (lexicon.categories(token.word) & (SINGULAR | PLURAL)) yield* this.attracted(text, token, next);
    }
  }

  *keySlipsIn(text: string): Generator<Slip> {
    this.haste = USUAL_HASTE;
    for (const { kind, ...slip } of possibleKeySlips(this.tables.lexicon, text, this.random)) {
      const rate = Math.exp(-this.tables.keySlips.costs[kind]);
      const weight = this.happens(rate, Math.max(1, KEY_SLIP_SAMPLING / rate));
      if (weight)
        yield {
          ...slip,
          typed: kind === KeySlip.NoSpaceAfterStop ? this.spelling.misspeltAtTimes(slip.typed) : slip.typed,
          weight,
        };
    }
  }

  /** The weight of an error that is made this time, or 0. */
  private happens(rate: number, boost: number): number {
    const chance = Math.min(MAX_CHANCE, rate * this.haste.others * boost);
    return this.random.next() < chance ? (rate * this.haste.others) / chance : 0;
  }

  /** An extra word is mostly left over from another way to go on, so it tends to fit what comes before it. */
  private *extraWord(text: string, before: number, { symbol, start, end }: Token): Generator<Slip> {
    const { lexicon, ngrams } = this.tables;
    const weight = this.happens(this.extraRate, BOOST.extra);
    if (!weight) return;
    const sampler = new WeightedSampler<number>();
    for (const { word, rate } of this.extras)
      sampler.add(word, rate * Math.exp(lexicon.cost(word) - ngrams.cost(before, symbol, lexicon.symbol(word))));
    yield { start, end, typed: `${text.slice(start, end)} ${lexicon.graph.keyOf(sampler.draw(this.random))}`, weight };
  }

  /** A verb is drawn to the number of the noun before it, though that is not its subject (Bock and Miller 1991). */
  private *attracted(text: string, noun: Token, { word, start, end }: Token): Generator<Slip> {
    const { lexicon, agreement } = this.tables;
    if (word === NO_WORD || lexicon.cost(word) > CONTENT_WORD_COST) return;
    const verb = text.slice(start, end);
    const other = SINGULAR_VERB.test(verb) ? PLURAL : PLURAL_VERB.test(verb) ? SINGULAR : 0;
    if (!other || (lexicon.categories(noun.word) & (SINGULAR | PLURAL)) !== other) return;
    const weight = this.happens(RATES.attraction * this.haste.grammar, BOOST.derived);
    const typed = weight ? agreement.otherNumber(word).at(0) : undefined;
    if (typed !== undefined) yield { start, end, typed: lexicon.graph.keyOf(typed), weight };
  }

  /** Learners give a modal's verb the "to" or the "be" that it has elsewhere. */
  private *afterModal(text: string, { start, end }: Token, next: Token): Generator<Slip> {
    const { lexicon } = this.tables;
    if (next.word === NO_WORD || !(lexicon.categories(next.word) & VERB)) return;
    const weight = this.happens(RATES.afterModal * this.haste.grammar, BOOST.extra);
    const extra =
      weight && (this.random.below(2) === 0 || keyOf(text.slice(next.start, next.end)) === 'be' ? 'to' : 'be');
    if (extra) yield { start, end, typed: `${text.slice(start, end)} ${extra}`, weight };
  }

  private *wrongWord(text: string, { word, shape, start, end }: Token, care: number): Generator<Slip> {
    for (const [kind, sampler] of this.realWords.get(word) ?? []) {
      const weight = this.happens(sampler.total * care * (kind === 'other' ? 1 : this.haste[kind]), BOOST.realWord);
      if (!weight) continue;
      const typed = sampler.draw(this.random);
      // "I" has its capital wherever it stands.
      const typedShape = text.slice(start, end) === 'I' ? Shape.Lower : shape;
      if (typed !== NO_WORD)
        yield { start, end, typed: inShape(this.tables.lexicon.graph.keyOf(typed), typedShape), weight };
      else if (shape === Shape.Lower && text[end] === ' ' && text[start - 1] === ' ')
        yield { start, end: end + 1, typed: '', weight };
    }
  }
}
