import {
  FIRST_WORD_SYMBOL,
  MAX_TAGS,
  SYMBOL_COUNT,
  Shape,
  type WordClasses,
  isRareClass,
  toByteCost,
} from '../../engine/tables';
import { ENTRY_COUNT, TAG_BEAM, type TagLexiconSections } from '../../engine/scoring';
import { type Lexicon, categorySet } from '../../engine/lexicon';
import { textSection } from '../../engine/kernel';
import type { Tagset } from './tagset';

/** The prior from the lexicon's categories counts as this many uses. */
const PRIOR_WEIGHT = 2;
/** A tag that a word's categories lack counts this much, as treebanks and taggers err. */
const UNLISTED_WEIGHT = 0.2;
/**
 * Each category that the lexicon gives has at least the first share. One that only the word's class suggests is scaled
 * by the second.
 */
const CATEGORY_FLOOR = 0.02;
const UNLISTED_SHARE = 0.02;
const NAME = categorySet('NNP');
const ANY_NOUN = categorySet('NN', 'JJ');

type Averages = (entry: number) => Float32Array;

const sum = (values: Float32Array): number => values.reduce((total, value) => total + value, 0);

/** Counts of each entry's tags, smoothed towards those of the words that have the same categories or class. */
export class TagEmissions {
  private readonly counts: Float32Array;
  private readonly totals: Float32Array;
  private readonly categories = new Uint32Array(ENTRY_COUNT);
  private readonly nameTag: number;

  constructor(
    private readonly tagset: Tagset,
    lexicon: Lexicon,
    private readonly classes: WordClasses,
  ) {
    this.counts = new Float32Array(ENTRY_COUNT * tagset.names.length);
    this.totals = new Float32Array(tagset.names.length).fill(1);
    this.nameTag = tagset.names.indexOf('NNP');
    for (let word = 0; word < lexicon.size; word++) {
      const symbol = lexicon.symbol(word);
      if (symbol < FIRST_WORD_SYMBOL) continue;
      // A capital makes any word a name, so the entry is for its other uses.
      this.categories[symbol] =
        lexicon.categories(word) & ~NAME || (lexicon.usualShape(word) === Shape.Lower ? ANY_NOUN : NAME);
    }
  }

  /** All of `weight` counts towards how common the tag is, and the share `trust` of it towards the entry's tags. */
  add(entry: number, tag: number, weight: number, trust = 1): void {
    this.totals[tag] += weight;
    const isOpenEntry = isRareClass(entry) || entry >= SYMBOL_COUNT;
    if (isOpenEntry ? this.tagset.categories[tag] !== 0 : tag !== this.nameTag) this.row(entry)[tag] += weight * trust;
  }

  sections(): TagLexiconSections {
    const byCategories = this.averages((entry) => this.categories[entry]);
    const byClass = this.averages((entry) => this.classes.of(entry));
    const entryStarts = new Uint32Array(ENTRY_COUNT + 1);
    const tags: number[] = [];
    const costs: number[] = [];
    for (let entry = 0; entry < ENTRY_COUNT; entry++) {
      const weights = this.weights(entry, byCategories, byClass);
      const total = sum(weights);
      let ranked = [...weights.keys()].filter((tag) => weights[tag] > 0).sort((a, b) => weights[b] - weights[a]);
      if (!isRareClass(entry))
        ranked = ranked.filter((tag) => weights[tag] > weights[ranked[0]] * Math.exp(-TAG_BEAM)).slice(0, MAX_TAGS);
      tags.push(...ranked);
      costs.push(...ranked.map((tag) => toByteCost(Math.log(total / weights[tag]))));
      entryStarts[entry + 1] = tags.length;
    }
    const all = sum(this.totals);
    return {
      tagNames: textSection(this.tagset.names.join(' ')),
      tagCosts: this.totals.map((total) => Math.log(all / total)),
      tagCategories: Uint32Array.from(this.tagset.categories),
      entryStarts,
      entryTags: Uint8Array.from(tags),
      entryCosts: Uint8Array.from(costs),
    };
  }

  private row(entry: number): Float32Array {
    return this.counts.subarray(entry * this.totals.length, (entry + 1) * this.totals.length);
  }

  /** For each group of words, the share of each tag in its average word. */
  private averages(groupOf: (entry: number) => number): Averages {
    const sums = new Map<number, Float32Array>();
    for (let entry = FIRST_WORD_SYMBOL; entry < SYMBOL_COUNT; entry++) {
      const shares = sums.get(groupOf(entry)) ?? new Float32Array(this.totals.length);
      sums.set(groupOf(entry), shares);
      const row = this.row(entry);
      const total = sum(row);
      if (total > 0) row.forEach((count, tag) => (shares[tag] += count / total));
    }
    for (const shares of sums.values()) {
      const total = sum(shares) + 1;
      shares.forEach((share, tag) => (shares[tag] = share / total));
    }
    return (entry) => sums.get(groupOf(entry)) ?? new Float32Array(this.totals.length);
  }

  private weights(entry: number, byCategories: Averages, byClass: Averages): Float32Array {
    const { tagset } = this;
    const listed = tagset.listedTags(entry);
    const row = this.row(entry);
    if (tagset.isFixed(entry)) return row.map((_, tag) => (listed.includes(tag) ? 1 : 0));
    if (listed.length > 0) return row.map((count, tag) => count + (listed.includes(tag) ? PRIOR_WEIGHT : 0));
    if (isRareClass(entry) || entry >= SYMBOL_COUNT)
      return row.map((count, tag) => count + (tagset.categories[tag] ? CATEGORY_FLOOR : 0));

    const isGiven = (tag: number): boolean => (tagset.categories[tag] & this.categories[entry]) !== 0;
    const classShares = byClass(entry);
    const prior = byCategories(entry).map((share, tag) => {
      if (isGiven(tag)) return Math.sqrt(share + CATEGORY_FLOOR) * (classShares[tag] + CATEGORY_FLOOR);
      return tagset.categories[tag] ? UNLISTED_SHARE * classShares[tag] : 0;
    });
    const total = sum(prior);
    if (total === 0) return row.map((_, tag) => (tag === this.nameTag ? 1 : 0));
    return row.map(
      (count, tag) => (isGiven(tag) ? count : count * UNLISTED_WEIGHT) + (PRIOR_WEIGHT * prior[tag]) / total,
    );
  }
}
