import { ANY_PART, MAX_PARTS, isContent, mayBeModified, mayBePart, partOf } from '../../engine/candidates';
import type { Lexicon } from '../../engine/lexicon';
import { FIRST_WORD_SYMBOL, NO_WORD, SYMBOL_COUNT, Shape, Sym, WordFlag } from '../../engine/tables';
import type { Term } from '../../engine/tokens';
import { Source, type TermStream } from '../corpus/termStream';

/** The uses of one spelling: in edited text and in unedited, each in all and before a noun. */
export class Uses {
  edited = 0;
  unedited = 0;
  editedBeforeNoun = 0;
  uneditedBeforeNoun = 0;

  get all(): number {
    return this.edited + this.unedited;
  }

  add(source: Source, isBeforeNoun: boolean): void {
    if (source === Source.Edited) {
      this.edited++;
      if (isBeforeNoun) this.editedBeforeNoun++;
    } else {
      this.unedited++;
      if (isBeforeNoun) this.uneditedBeforeNoun++;
    }
  }
}

/** The parts of a compound, and how often the corpus writes them joined and open. */
export class Tally {
  readonly joined = new Uses();
  readonly open = new Uses();
  /** For a pattern, the number of compounds that have it. */
  members = 0;

  constructor(readonly symbols: readonly number[]) {}
}

export interface ClosedTally {
  readonly word: number;
  readonly cut: number;
  readonly tally: Tally;
}

/** A compound is followed if it has hyphens so often, and a pattern if so many such compounds have it. */
const MIN = { hyphenated: 2, members: 12 };

const pairKey = (first: number, second: number): number => (first << 16) | second;

/** Each way to cut a word into two whole words. */
function* cutsOf(lexicon: Lexicon, word: number): Generator<ClosedTally> {
  const key = lexicon.graph.keyOf(word);
  const isWhole = (part: number): boolean =>
    lexicon.isOffered(part) && !lexicon.has(part, WordFlag.Fragment) && lexicon.symbol(part) >= FIRST_WORD_SYMBOL;
  for (let cut = 1; cut < key.length; cut++) {
    const first = lexicon.graph.wordAt(key, 0, cut);
    const second = isWhole(first) ? lexicon.graph.wordAt(key, cut) : NO_WORD;
    if (isWhole(second)) yield { word, cut, tally: new Tally([lexicon.symbol(first), lexicon.symbol(second)]) };
  }
}

/** Counts how the corpus spells each compound that it ever writes with hyphens or as one word. */
export class Tallies {
  hyphenated: Tally[] = [];
  readonly closed: ClosedTally[] = [];
  /** The number of terms of unedited text. */
  uneditedTerms = 0;

  constructor(
    private readonly lexicon: Lexicon,
    private readonly stream: TermStream,
  ) {
    for (let word = 0; word < lexicon.size; word++)
      if (lexicon.usualShape(word) === Shape.Lower) this.closed.push(...cutsOf(lexicon, word));
    this.countHyphenated();
    this.countOthers();
  }

  /** Visits each term that has a few on both sides. */
  private forEachTerm(visit: (index: number, source: Source) => void): void {
    for (const { start, end, source } of this.stream.files) {
      if (source === Source.Dated) continue;
      for (let i = Math.max(1, start); i < Math.min(end, this.stream.length - 2 * MAX_PARTS - 1); i++) visit(i, source);
    }
  }

  private isBeforeNoun(next: number): boolean {
    return mayBeModified(this.lexicon, this.stream.term(next));
  }

  private countHyphenated(): void {
    const { lexicon, stream } = this;
    const tallies = new Map<string, Tally>();
    const tallyOf = (symbols: number[]): Tally =>
      tallies.get(symbols.join()) ?? (tallies.set(symbols.join(), new Tally(symbols)).get(symbols.join()) as Tally);
    const isHyphen = (index: number): boolean => stream.term(index).symbol === Sym.Hyphen;
    this.forEachTerm((index, source) => {
      if (!isHyphen(index + 1) || isHyphen(index - 1)) return;
      const parts = [stream.term(index)];
      let next = index + 1;
      for (; isHyphen(next) && parts.length <= MAX_PARTS; next += 2) parts.push(stream.term(next + 1));
      if (parts.length > MAX_PARTS || !parts.every(mayBePart)) return;
      const symbols = parts.map((part) => partOf(lexicon, part));
      const own = tallyOf(symbols);
      own.joined.add(source, this.isBeforeNoun(next));
      for (const pattern of parts.length === 2 ? this.patternsOf(parts, symbols).map(tallyOf) : []) {
        pattern.joined.add(source, this.isBeforeNoun(next));
        if (own.joined.all === MIN.hyphenated) pattern.members++;
      }
    });
    this.hyphenated = [...tallies.values()].filter(({ symbols, joined, members }) =>
      symbols.includes(ANY_PART) ? members >= MIN.members : joined.all >= MIN.hyphenated,
    );
  }

  private patternsOf(parts: readonly Term[], symbols: readonly number[]): number[][] {
    return [0, 1].filter((side) => isContent(this.lexicon, parts[side])).map((side) => symbols.with(side, ANY_PART));
  }

  /** Counts the open spellings and the closed ones. */
  private countOthers(): void {
    const { lexicon, stream } = this;
    const [byPair, closedByPair, byWord] = [1, 2, 3].map(() => new Map<number, Tally[]>());
    const file = (map: Map<number, Tally[]>, key: number, tally: Tally): void =>
      void map.set(key, [...(map.get(key) ?? []), tally]);
    const [firstOf, lastOf] = [1, 2].map(() => new Array<Tally | undefined>(SYMBOL_COUNT).fill(undefined));
    for (const tally of this.hyphenated) {
      const [first, second] = tally.symbols;
      if (first === ANY_PART) lastOf[second] = tally;
      else if (second === ANY_PART) firstOf[first] = tally;
      else file(byPair, pairKey(first, second), tally);
    }
    for (const { word, tally } of this.closed) {
      file(closedByPair, pairKey(tally.symbols[0], tally.symbols[1]), tally);
      file(byWord, word, tally);
    }
    this.forEachTerm((index, source) => {
      if (source === Source.Unedited) this.uneditedTerms++;
      const term = stream.term(index);
      if (!mayBePart(term)) return;
      for (const { joined } of byWord.get(term.word) ?? []) joined.add(source, this.isBeforeNoun(index + 1));
      const next = stream.term(index + 1);
      if (!mayBePart(next) || stream.term(index - 1).symbol === Sym.Hyphen) return;
      const [first, second] = [partOf(lexicon, term), partOf(lexicon, next)];
      const countOpen = (tally?: Tally): void =>
        tally?.open.add(source, this.isBeforeNoun(index + tally.symbols.length));
      closedByPair.get(pairKey(term.symbol, next.symbol))?.forEach(countOpen);
      if (isContent(lexicon, term)) countOpen(lastOf[second]);
      if (isContent(lexicon, next)) countOpen(firstOf[first]);
      for (const tally of byPair.get(pairKey(first, second)) ?? [])
        if (tally.symbols.every((symbol, i) => i < 2 || symbol === partOf(lexicon, stream.term(index + i))))
          countOpen(tally);
    });
  }
}
