import { COST_STEP, FIRST_WORD_SYMBOL, MAX_TAGS, NO_WORD, SYMBOL_COUNT, Shape, isRareClass } from '../../tables';
import { type Lexicon, categorySet } from '../../lexicon';
import { sectionText } from '../../kernel';
import type { CategorisedTerm } from '../context';

/** An entry is a symbol, or one of the kinds of hyphenated compound, which go by their last word. */
export interface TagLexiconSections {
  /** The names of the tags, separated by spaces. */
  tagNames: Uint8Array;
  /**
   * Each tag's cost with no context, and the lexicon's categories that it stands for. A tag whose words are listed has
   * none.
   */
  tagCosts: Float32Array;
  tagCategories: Uint32Array;
  /**
   * Where each entry's tags start in the next two arrays. They are likeliest first, each with its cost given the entry.
   */
  entryStarts: Uint32Array;
  entryTags: Uint8Array;
  entryCosts: Uint8Array;
}

/** A tag that costs this much more than a word's likeliest is not tried. */
export const TAG_BEAM = 5.5;
/** What it costs to read a word with a capital inside a sentence as no name, or a function word as one. */
const AGAINST_CAPITAL = 2.5;
const MIN_SHARE = 0.002;

const COMPOUND_ENDINGS = [
  categorySet('POS'),
  categorySet('NNS'),
  categorySet('VBG'),
  categorySet('VB'),
  categorySet('VBN'),
  categorySet('NN'),
];
export const ENTRY_COUNT = SYMBOL_COUNT + COMPOUND_ENDINGS.length + 1;
const POSSESSIVE = categorySet('POS', 'CONTRACTION');

export const Setting = { Inside: 0, First: 1, AfterHyphen: 2 } as const;
export type Setting = (typeof Setting)[keyof typeof Setting];

export function entryOf(term: CategorisedTerm, setting: Setting): number {
  return setting === Setting.AfterHyphen
    ? SYMBOL_COUNT + 1 + COMPOUND_ENDINGS.findIndex((set) => term.categories & set)
    : term.symbol;
}

/** Which tags a term may have, and at what cost. */
export class TagLexicon {
  readonly names: readonly string[];
  /** The tags and costs that `lookUp` last found. */
  readonly tags = new Uint8Array(MAX_TAGS);
  readonly costs = new Float32Array(MAX_TAGS);
  private readonly nameTag: number;

  constructor(
    private readonly sections: TagLexiconSections,
    private readonly lexicon: Lexicon,
  ) {
    this.names = sectionText(sections.tagNames).split(' ');
    this.nameTag = this.names.indexOf('NNP');
  }

  cost(tag: number): number {
    return this.sections.tagCosts[tag];
  }

  /** Fills `tags` and `costs`, and returns how many there are: at least one. */
  lookUp(term: CategorisedTerm, setting: Setting): number {
    const { entryStarts, entryTags, entryCosts, tagCategories } = this.sections;
    const entry = entryOf(term, setting);
    const start = entryStarts[entry];
    const end = entryStarts[entry + 1];
    let allowed = 0;
    if (isRareClass(entry)) for (let i = start; i < end; i++) allowed |= tagCategories[entryTags[i]] & term.categories;

    let count = 0;
    let minCost = 0;
    for (let i = start; i < end && count < MAX_TAGS; i++) {
      if (allowed && !(tagCategories[entryTags[i]] & allowed)) continue;
      const cost = entryCosts[i] * COST_STEP;
      if (count === 0) minCost = cost;
      else if (cost > minCost + TAG_BEAM) break;
      this.tags[count] = entryTags[i];
      this.costs[count++] = allowed ? cost - minCost : cost;
    }
    const mayBeName =
      term.shape !== Shape.Lower && !(term.categories & POSSESSIVE) && (allowed !== 0 || entry >= FIRST_WORD_SYMBOL);
    return mayBeName ? this.addName(count, this.nameShare(term, setting)) : count;
  }

  private nameShare({ word }: CategorisedTerm, setting: Setting): number {
    const isFunctionWord = this.sections.tagCategories[this.tags[0]] === 0;
    if (isFunctionWord) return setting === Setting.First ? 0 : Math.exp(-2 * AGAINST_CAPITAL);
    return setting === Setting.First && word !== NO_WORD ? this.lexicon.capitalShare(word) : 1;
  }

  private addName(count: number, share: number): number {
    if (share < MIN_SHARE) return count;
    const { tags, costs } = this;
    const otherwise = Math.min(AGAINST_CAPITAL, -Math.log(1 - share));
    let place = Math.min(count, MAX_TAGS - 1);
    for (let i = 0; i < count; i++) {
      costs[i] += otherwise;
      if (tags[i] === this.nameTag) place = i;
    }
    tags[place] = this.nameTag;
    costs[place] = -Math.log(share);
    return Math.max(count, place + 1);
  }
}
