import { COST_STEP, MAX_TAGS, NO_WORD, Shape, Sym, isMark } from '../../../tables';
import type { Lexicon } from '../../../lexicon';
import type { Term } from '../../../tokens';
import { Setting, TagLexicon, type TagLexiconSections } from '../tagLexicon';
import type { TaggerSections } from '../tagger';

const FIRST_CAPACITY = 64;
/** The word that stands for whatever is out of sight on the left. */
const EDGE = 0;

/**
 * The words of a sentence with their possible tags, scored by tag bigrams. The tags of a word are in the slots from
 * `word * MAX_TAGS` up to `ends[word]`.
 *
 * Unlike the tagger's, a cost here looks only two words back, so that it is the same in any window that holds them. A
 * hyphenated compound is one word. Seen from its right, a quotation is one word too, and an aside in brackets is none.
 */
export class TagLattice {
  length = 0;
  readonly tagCount: number;
  /** By two tags: the cost of the second after the first, less its cost with no context. */
  readonly links: Float32Array;
  /** By word: its term, the word that it follows, and the leftmost term that its costs depend on. */
  sources = new Int32Array(0);
  previous = new Int32Array(0);
  reaches = new Int32Array(0);
  symbols = new Int32Array(0);
  ends = new Int32Array(0);
  /** By slot: the tag, and its cost given the word alone, given one word before, and given two. */
  tags = new Uint8Array(0);
  lexicalCosts = new Float32Array(0);
  private shortCosts = new Float32Array(0);
  forwardCosts = new Float32Array(0);
  private readonly tagLexicon: TagLexicon;
  private readonly markTags: Record<'start' | 'unseen' | 'pause' | 'stop' | 'code', number>;
  private readonly categorised = { word: NO_WORD, symbol: 0, shape: Shape.Lower, categories: 0 };

  constructor(
    sections: TagLexiconSections & TaggerSections,
    private readonly lexicon: Lexicon,
  ) {
    this.tagLexicon = new TagLexicon(sections, lexicon);
    const { names } = this.tagLexicon;
    const [start, unseen, pause, stop, code] = ['start', 'unseen', 'pause', 'stop', 'code'].map((name) =>
      names.indexOf(name),
    );
    this.markTags = { start, unseen, pause, stop, code };
    const count = (this.tagCount = names.length);
    this.links = new Float32Array(count * count);
    for (let left = 0; left < count; left++) {
      if (left === unseen) continue;
      const row = sections.trigramRows[unseen * count + left] * count;
      for (let tag = 0; tag < count; tag++)
        if (tag !== unseen)
          this.links[left * count + tag] = sections.trigramCosts[row + tag] * COST_STEP - sections.tagCosts[tag];
    }
  }

  read(terms: readonly Term[]): void {
    const { markTags } = this;
    if (terms.length >= this.sources.length) this.grow(2 * terms.length + FIRST_CAPACITY);
    this.length = 0;
    let last = this.addMark(-1, Sym.Unseen, EDGE, markTags.unseen);
    const beforeOpeners: number[] = [];
    for (let i = 0; i < terms.length; i++) {
      const { symbol } = terms[i];
      if (symbol === Sym.SentenceStart) last = this.addMark(i, symbol, this.length, markTags.start);
      else if (symbol === Sym.Unseen) last = this.addMark(i, symbol, this.length, markTags.unseen);
      else if (symbol === Sym.OpenBracket || symbol === Sym.OpenQuote) {
        beforeOpeners.push(last);
        last = this.addMark(i, symbol, last, markTags.pause);
      } else if (symbol === Sym.CloseBracket) {
        this.addMark(i, symbol, last, markTags.stop);
        last = beforeOpeners.pop() ?? EDGE;
      } else if (symbol === Sym.CloseQuote) last = this.addMark(i, symbol, beforeOpeners.pop() ?? EDGE, markTags.code);
      else if (symbol === Sym.Hyphen || symbol === Sym.AbbreviationStop || symbol === Sym.Nothing) continue;
      else if (i + 1 === terms.length || terms[i + 1].symbol !== Sym.Hyphen) last = this.addWord(terms, i, last);
    }
  }

  /** The cheapest way from a tag of `word` to `tag`, by the costs in `costs`. */
  cheapestBefore(costs: Float32Array, word: number, tag: number): number {
    const { tags, links, tagCount } = this;
    let least = Infinity;
    for (let slot = word * MAX_TAGS, end = this.ends[word]; slot < end; slot++) {
      const cost = costs[slot] + links[tags[slot] * tagCount + tag];
      if (cost < least) least = cost;
    }
    return least;
  }

  private addWord(terms: readonly Term[], index: number, last: number): number {
    const { categorised, tagLexicon } = this;
    const { word, symbol, shape } = terms[index];
    categorised.word = word;
    categorised.symbol = symbol;
    categorised.shape = shape;
    categorised.categories = word === NO_WORD ? 0 : this.lexicon.categories(word);
    const before = this.symbols[last];
    let setting: Setting = before <= Sym.OtherMark && before !== Sym.Comma ? Setting.First : Setting.Inside;
    if (index > 0 && terms[index - 1].symbol === Sym.Hyphen && !isMark(symbol)) setting = Setting.AfterHyphen;
    const count = tagLexicon.lookUp(categorised, setting);
    const first = this.length * MAX_TAGS;
    for (let i = 0; i < count; i++) {
      this.tags[first + i] = tagLexicon.tags[i];
      this.lexicalCosts[first + i] = tagLexicon.costs[i];
    }
    return this.add(index, symbol, last, count);
  }

  private addMark(index: number, symbol: number, last: number, tag: number): number {
    const slot = this.length * MAX_TAGS;
    this.tags[slot] = tag;
    this.lexicalCosts[slot] = 0;
    return this.add(index, symbol, last, 1);
  }

  private add(index: number, symbol: number, last: number, count: number): number {
    const { previous, tags, lexicalCosts, shortCosts, forwardCosts } = this;
    const word = this.length++;
    const first = word * MAX_TAGS;
    this.sources[word] = index;
    this.symbols[word] = symbol;
    this.ends[word] = first + count;
    previous[word] = last;
    // The word two back is tagged by whether it opens a clause, which the word before it tells.
    this.reaches[word] = this.sources[previous[previous[last]]];
    // Only the differences between a word's tags matter.
    if (count === 1) shortCosts[first] = forwardCosts[first] = 0;
    else {
      for (let slot = first; slot < first + count; slot++) {
        shortCosts[slot] = lexicalCosts[slot] + this.cheapestBefore(lexicalCosts, last, tags[slot]);
        forwardCosts[slot] = lexicalCosts[slot] + this.cheapestBefore(shortCosts, last, tags[slot]);
      }
    }
    return word;
  }

  private grow(words: number): void {
    this.sources = new Int32Array(words);
    this.previous = new Int32Array(words);
    this.reaches = new Int32Array(words);
    this.symbols = new Int32Array(words);
    this.ends = new Int32Array(words);
    this.tags = new Uint8Array(words * MAX_TAGS);
    this.lexicalCosts = new Float32Array(words * MAX_TAGS);
    this.shortCosts = new Float32Array(words * MAX_TAGS);
    this.forwardCosts = new Float32Array(words * MAX_TAGS);
  }
}
