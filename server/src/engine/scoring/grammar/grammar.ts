import { MAX_WORDSTRING_LENGTH, type WordClasses } from '../../tables';
import type { Kernel } from '../../kernel';
import type { Lexicon } from '../../lexicon';
import type { CategorisedTerm, Context } from '../context';
import { Cover } from './cover';
import { type Description, describeCover } from './description';
import { HeadPairs, Relation } from './headPairs';
import { Parser, type ParserSections } from './parser';
import { type FitSections, SelectionalFit } from './selectionalFit';
import { TagLexicon, type TagLexiconSections } from './tagLexicon';
import { type TagForm, Tagger, type TaggerSections } from './tagger';
import { Wordstring } from './wordstring';

export interface GrammarSections extends TagLexiconSections, TaggerSections, ParserSections, FitSections {}

export interface GrammarUse {
  readonly tags: TagForm | 'off';
  readonly parser: boolean;
  readonly fit: boolean;
}

/**
 * `docs/grammar.md` says what each is. Costs leave out how common the words are, so they are negative where words suit
 * their place.
 */
export const GRAMMAR_FEATURES = {
  tags: ['tagCost', 'tagCostToFocus', 'tagCostToNext', 'tagRarity'],
  parser: ['coverCost', 'coverCostToFocus', 'coverWorstStep', 'coverRarity', 'segments'],
  fit: ['argumentFit', 'prepositionFit', 'modifierFit', 'determinerFit', 'worstFit', 'nearbyFit'],
} as const;

const PARSER_FEATURES = GRAMMAR_FEATURES.tags.length;
const FIT_FEATURES = PARSER_FEATURES + GRAMMAR_FEATURES.parser.length;
const FEATURE_COUNT = FIT_FEATURES + GRAMMAR_FEATURES.fit.length;
const fitFeature = (name: (typeof GRAMMAR_FEATURES.fit)[number]): number =>
  FIT_FEATURES + GRAMMAR_FEATURES.fit.indexOf(name);
const WORST_FIT = fitFeature('worstFit');
const NEARBY_FIT = fitFeature('nearbyFit');
const FEATURE_OF_RELATION = {
  [Relation.SubjectVerb]: fitFeature('argumentFit'),
  [Relation.VerbObject]: fitFeature('argumentFit'),
  [Relation.Conjuncts]: fitFeature('argumentFit'),
  [Relation.Valency]: fitFeature('prepositionFit'),
  [Relation.VerbPreposition]: fitFeature('prepositionFit'),
  [Relation.NounPreposition]: fitFeature('prepositionFit'),
  [Relation.PrepositionObject]: fitFeature('prepositionFit'),
  [Relation.Correlative]: fitFeature('prepositionFit'),
  [Relation.ModifierNoun]: fitFeature('modifierFit'),
  [Relation.DeterminerNoun]: fitFeature('determinerFit'),
} as Record<number, number>;

/** Words further left than this hardly move the tags of the focus. */
const TAGGED_BEFORE = 4;
/** A break between segments this many words left of the focus may be caused by it. */
const BREAKS_BEFORE = 3;

/** Scores candidate readings by their tags, their parse and the fit of their heads. */
export class Grammar {
  private readonly words: Wordstring;
  private readonly tagger: Tagger;
  private readonly parser: Parser;
  private readonly cover: Cover;
  private readonly pairs: HeadPairs;
  private readonly fit: SelectionalFit;
  /** These hold the features of the reading that is being scored, and the span of its focus in words. */
  private features = new Float32Array(FEATURE_COUNT);
  private focusStart = 0;
  private focusEnd = 0;

  constructor(kernel: Kernel, sections: GrammarSections, lexicon: Lexicon, classes: WordClasses) {
    this.words = new Wordstring(new TagLexicon(sections, lexicon));
    this.tagger = new Tagger(sections, this.words);
    this.parser = new Parser(kernel, sections, this.words);
    this.cover = new Cover(this.parser);
    this.pairs = new HeadPairs(this.cover, this.scorePair.bind(this));
    this.fit = new SelectionalFit(sections, classes);
  }

  /** Gives each reading's features in the order tags, parser, fit. A source that is off gives zeros. */
  assess(context: Context, use: GrammarUse): Float32Array[] {
    const { words, tagger, parser } = this;
    const parses = use.parser || use.fit;
    if (use.tags === 'off' && !parses) return context.readings.map(() => new Float32Array(FEATURE_COUNT));

    const terms = context.remembered.concat(context.before);
    const leftTerms = terms.length;
    words.read(terms, leftTerms);
    this.focusStart = words.length;
    if (use.tags !== 'off') tagger.tag(use.tags, Math.max(0, this.focusStart - TAGGED_BEFORE));
    if (parses) parser.parse();

    return context.readings.map((reading) => {
      terms.length = leftTerms;
      terms.push(...reading, ...context.after);
      words.reread(this.focusStart, terms, leftTerms);
      this.focusEnd = words.wordsBefore(leftTerms + reading.length);
      this.features = new Float32Array(FEATURE_COUNT);
      if (use.tags !== 'off') this.scoreTags();
      if (parses) this.scoreParse(use);
      return this.features;
    });
  }

  /** The best tags and segments. The right edge is closed unless `open`, as when more may be typed. */
  describe(terms: readonly CategorisedTerm[], open = false): Description {
    if (terms.length > MAX_WORDSTRING_LENGTH)
      throw new RangeError(`At most ${MAX_WORDSTRING_LENGTH} terms can be described, not ${terms.length}`);
    const { words, parser } = this;
    words.read(terms);
    parser.parse();
    this.cover.trace(open ? parser.bestOpen(words.length) : parser.bestClosed());
    return describeCover(this.cover, terms.length);
  }

  private scoreTags(): void {
    const {
      tagger,
      features,
      focusStart,
      focusEnd,
      words: { length },
    } = this;
    tagger.retag(focusStart);
    tagger.trace();
    const before = tagger.cost(focusStart);
    features[0] = tagger.cost(length) - before;
    features[1] = tagger.cost(focusEnd) - before;
    features[2] = tagger.cost(Math.min(length, focusEnd + 1)) - before;
    features[3] = this.rarity(tagger.slots);
  }

  private scoreParse(use: GrammarUse): void {
    const {
      parser,
      cover,
      features,
      focusStart,
      focusEnd,
      words: { length },
    } = this;
    parser.reparse(focusStart);
    const before = parser.estimate(focusStart);
    if (use.parser) features[PARSER_FEATURES + 1] = parser.chart.costs[parser.bestOpen(focusEnd)] - before;
    const best = parser.bestOpen(length);
    cover.trace(best);
    if (use.fit) this.pairs.read(focusStart);
    if (!use.parser) return;
    let worstStep = 0;
    for (let end = focusStart + 1; end <= length; end++)
      worstStep = Math.max(worstStep, parser.estimate(end) - parser.estimate(end - 1));
    features[PARSER_FEATURES] = parser.chart.costs[best] - before;
    features[PARSER_FEATURES + 2] = worstStep;
    features[PARSER_FEATURES + 3] = this.rarity(cover.slots);
    features[PARSER_FEATURES + 4] = 1 + cover.breaksFrom(focusStart - BREAKS_BEFORE);
  }

  private rarity(slots: ArrayLike<number>): number {
    let sum = 0;
    for (let position = this.focusStart; position < this.focusEnd; position++)
      sum += this.words.rarity(slots[position]);
    return sum;
  }

  private scorePair(relation: number, left: number, right: number, leftPosition: number, rightPosition: number): void {
    const { features, focusStart, focusEnd } = this;
    const cost = this.fit.cost(relation, left, right);
    const inFocus = rightPosition < focusEnd || (leftPosition >= focusStart && leftPosition < focusEnd);
    // Whether a determiner is typed or missing, the pair counts under one feature, so that the readings compare.
    features[inFocus || relation === Relation.DeterminerNoun ? FEATURE_OF_RELATION[relation] : NEARBY_FIT] += cost;
    if (inFocus) features[WORST_FIT] = Math.max(features[WORST_FIT], cost);
  }
}
