import { type CategorySet, type Lexicon, categorySet, isCategory } from '../../engine/lexicon';
import { FIRST_WORD_SYMBOL, NO_WORD, Sym } from '../../engine/tables';
import { ruleLines } from '../stageContext';

export const NO_TAG = -1;

interface Listing {
  readonly tag: number;
  readonly treebankTags: readonly string[];
}

/** The tags of `server/rules/tags.txt`, and their mapping from the treebanks' tags. */
export class Tagset {
  readonly names: string[] = [];
  /** The lexicon's categories that each tag stands for. */
  readonly categories: CategorySet[] = [];
  private readonly open: Listing[] = [];
  private readonly listed = new Map<number, Listing[]>();

  constructor(text: string, lexicon: Lexicon) {
    for (const [name, field, ...words] of ruleLines(text)) {
      if (!this.names.includes(name)) this.names.push(name);
      const listing = { tag: this.names.indexOf(name), treebankTags: field.split(',') };
      this.categories[listing.tag] ??= 0;
      if (words.length === 0) {
        this.categories[listing.tag] = categorySet(...listing.treebankTags.filter(isCategory));
        this.open.push(listing);
      }
      for (const symbol of words.flatMap((word) => symbolsOf(word, lexicon)))
        this.listed.set(symbol, [...this.listings(symbol), listing]);
    }
  }

  /** The tags that the file lists for a symbol. */
  listedTags(symbol: number): number[] {
    return this.listings(symbol).map(({ tag }) => tag);
  }

  /** Whether the symbol has its listed tag whatever a treebank says. */
  isFixed(symbol: number): boolean {
    return this.listings(symbol).some(({ treebankTags }) => treebankTags[0] === '*');
  }

  fromTreebank(symbol: number, treebankTag: string): number {
    return (
      [...this.listings(symbol), ...this.open].find(
        ({ treebankTags }) => treebankTags[0] === '*' || treebankTags.includes(treebankTag),
      )?.tag ?? NO_TAG
    );
  }

  private listings(symbol: number): Listing[] {
    return this.listed.get(symbol) ?? [];
  }
}

/** The symbol that a spelling in the file stands for, or none if the word is too rare to have one. */
function symbolsOf(spelling: string, lexicon: Lexicon): number[] {
  if (spelling.startsWith('<')) {
    const name = spelling.slice(1, -1);
    if (!(name in Sym)) throw new Error(`tags.txt: there is no symbol ${spelling}`);
    return [Sym[name as keyof typeof Sym]];
  }
  const word = lexicon.graph.wordAt(spelling);
  return word !== NO_WORD && lexicon.symbol(word) >= FIRST_WORD_SYMBOL ? [lexicon.symbol(word)] : [];
}
