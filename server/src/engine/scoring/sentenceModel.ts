import type { CandidateSet } from '../candidates';
import { type Kernel, sectionText } from '../kernel';
import { type Lexicon, cellOf, keyOf, rowOfCell, rowOfKey } from '../lexicon';
import { NO_WORD, Sym, TAG_COUNT } from '../tables';
import { MEMORY, type Term, type Token, isWord } from '../tokens';
import { EditTag, editBetween, markName } from './editTags';
import { logSumExp } from './scorer';
import { type SentenceLayers, SentenceNetwork } from './sentenceNetwork';

export interface SentenceSections extends SentenceLayers {
  /** By row: its cost with no context. */
  priorCosts: Float32Array;
  /** By word of the lexicon: its row, or that of its ending. */
  wordRows: Uint16Array;
  /** JSON: the name and row of each ending, and of each word that has a row and is not in the lexicon. */
  otherRows: Uint8Array;
  /** JSON: sentences, each with its `tokenCosts` under the model as it was before it was quantised. */
  probes: Uint8Array;
}

/**
 * What the sentence model says of a reading, as costs:
 *
 * - `slotCost`: of its words in their slot.
 * - `slotFit`: the same, less their cost with no context. Rare words share a row, so this compares them better.
 * - `previousCost` and `nextCost`: of the token on either side, in its own slot.
 * - `gapCost`: of nothing standing in the worse of the gaps at its two edges.
 * - `tagCost`: of the head's tag for the edit that gives the reading. For the typed text, the odds that the focus is
 *   wrong.
 * - `wrongCost`: of any tag but `Keep` at that place. For the typed text, the odds that a neighbour is wrong.
 */
export const SENTENCE_MEASURES = [
  'slotCost',
  'slotFit',
  'previousCost',
  'nextCost',
  'gapCost',
  'tagCost',
  'wrongCost',
] as const;

/** How many tokens on each side of the focus the model reads at most. */
export const SENTENCE_REACH = { left: 17, right: 8 };
/** Of a longer fix, the model reads so many terms. */
const MAX_FIX_TERMS = 8;
/** The log odds of the tags of a token that is not read. */
const BEYOND_REACH = Array.from({ length: TAG_COUNT }, (_, tag) => (tag === EditTag.Keep ? 0 : -10));

const wrongOdds = (tags: readonly number[]): number => logSumExp(tags.slice(EditTag.Keep + 1));

/**
 * A language model that reads a sentence from both ends, and says what belongs in a slot (context2vec, Melamud and
 * others 2016). "Nothing" is a filler too, so it weighs wrong, extra and omitted words alike. A head sees each word as
 * it was typed, and says which edit it needs (Omelianchuk and others 2020).
 */
export class SentenceModel {
  private readonly network: SentenceNetwork;
  private otherRows?: Map<string, number>;

  constructor(
    kernel: Kernel,
    private readonly sections: SentenceSections,
    private readonly lexicon: Lexicon,
  ) {
    this.network = new SentenceNetwork(kernel, sections);
  }

  /**
   * A row of `SENTENCE_MEASURES` for the focus as typed, and one for each candidate. A candidate is compared with the
   * typed text only where the two differ, and its row is the typed row plus that difference.
   */
  measures({ purview: { prose, tokens, focus, ...purview }, candidates }: CandidateSet): number[][] {
    const start = Math.max(0, purview.start - MEMORY, focus - SENTENCE_REACH.left);
    const cells = this.cellsOf(tokens.slice(start, focus + 1 + SENTENCE_REACH.right), prose);
    const typedSpans = new Map<string, number[]>();
    const typedSpan = (from: number, to: number): number[] => {
      const measures = typedSpans.get(`${from} ${to}`) ?? this.measureSpan(cells, from, to);
      typedSpans.set(`${from} ${to}`, measures);
      return measures;
    };

    // A span's costs are against an empty slot. The typed row is given outright, to say how well the word fits at all.
    const emptyCost = this.network.open(cells, focus - start, focus - start + 1).cost(Sym.Nothing);
    const [slotCost, slotFit, ...around] = typedSpan(focus - start, focus - start + 1);
    const typed = [slotCost + emptyCost, slotFit + emptyCost, ...around];
    const tagged: (readonly number[] | undefined)[] = [];
    const tagsAt = (index: number): readonly number[] => (tagged[index - start] ??= this.tagsOf(cells, index - start));
    const wrong = wrongOdds(tagsAt(focus));
    const neighbourWrong = Math.max(wrongOdds(tagsAt(focus - 1)), wrongOdds(tagsAt(focus + 1)));
    const namesOf = (terms: readonly Term[]): string[] => terms.map((term) => this.nameOf(term, prose));
    const rows = candidates.map(({ edge }) => {
      const fix = this.cellsOf(edge.terms.slice(0, MAX_FIX_TERMS), prose);
      const [from, to] = trim(cells, Math.max(0, edge.from - start), Math.min(cells.length, edge.to - start), fix);
      const own = this.measureSpan(cells.toSpliced(from, to - from, ...fix), from, from + fix.length);
      const { at, tag } = editBetween(namesOf(tokens.slice(edge.from, edge.to)), namesOf(edge.terms));
      const tags = tagsAt(edge.from + at);
      const bySlots = typedSpan(from, to).map((measure, i) => typed[i] + own[i] - measure);
      return [...bySlots, wrong - tags[tag], neighbourWrong - wrongOdds(tags)];
    });
    return [[...typed, wrong, neighbourWrong], ...rows];
  }

  /** The cost of each token in its own slot, and then the cost of keeping each. */
  tokenCosts(tokens: readonly Token[], prose: string): number[] {
    const cells = this.cellsOf(tokens, prose);
    const inReach = (measure: (cells: number[], index: number) => number): number[] =>
      cells.map((_, i) => {
        const start = Math.max(0, i - SENTENCE_REACH.left);
        return measure(cells.slice(start, i + 1 + SENTENCE_REACH.right), i - start);
      });
    return [
      ...inReach((window, index) => this.ownCost(window, index)),
      ...inReach((window, index) => logSumExp(this.tagsOf(window, index))),
    ];
  }

  private tagsOf(cells: readonly number[], index: number): readonly number[] {
    return index < 0 || index >= cells.length
      ? BEYOND_REACH
      : this.network.open(cells, index, index + 1).tags(cells[index]);
  }

  private measureSpan(cells: readonly number[], from: number, to: number): number[] {
    let cost = 0;
    let priorCost = 0;
    for (let i = from; i < to; i++) {
      const row = rowOfCell(cells[i]);
      // Several words are put in one at a time. Either end may come first, so the two orders are averaged.
      const fromLeft = this.costOfFilling(cells, i, to, row);
      cost += to - from === 1 ? fromLeft : (fromLeft + this.costOfFilling(cells, from, i + 1, row)) / 2;
      priorCost += this.sections.priorCosts[row];
    }
    const gapCost = (gap: number): number => this.network.open(cells, gap, gap).cost(Sym.Nothing);
    const worseGap = from === to ? gapCost(from) : Math.max(gapCost(from), gapCost(to));
    return [cost, cost - priorCost, this.ownCost(cells, from - 1), this.ownCost(cells, to), worseGap];
  }

  /** How much less likely the text is with the row in a slot than with nothing there. */
  private costOfFilling(cells: readonly number[], from: number, to: number, row: number): number {
    return this.network.open(cells, from, to).cost(row) - this.network.cost(Sym.Nothing);
  }

  private ownCost(cells: readonly number[], index: number): number {
    if (index < 0 || index >= cells.length) return 0;
    return this.network.open(cells, index, index + 1).cost(rowOfCell(cells[index]));
  }

  private cellsOf(terms: readonly (Term | Token)[], prose: string): number[] {
    return terms.map((term) => cellOf(isWord(term) ? this.rowOfWord(term, prose) : term.symbol, term.shape));
  }

  private nameOf(term: Term | Token, prose: string): string {
    if (!isWord(term)) return markName(term.symbol);
    if (term.word !== NO_WORD) return this.lexicon.graph.keyOf(term.word);
    return keyOf(term.spelling ?? ('start' in term ? prose.slice(term.start, term.end) : ''));
  }

  private rowOfWord(term: Term | Token, prose: string): number {
    const { wordRows, otherRows } = this.sections;
    if (term.word !== NO_WORD) return wordRows[term.word];
    const key = this.nameOf(term, prose);
    const word = this.lexicon.graph.wordAt(key);
    if (word !== NO_WORD) return wordRows[word];
    return rowOfKey((this.otherRows ??= new Map(JSON.parse(sectionText(otherRows)) as [string, number][])), key);
  }
}

/**
 * Takes from both ends of `fix` the words that it leaves as they are, and gives the span of `cells` that the rest
 * replaces.
 */
function trim(cells: readonly number[], from: number, to: number, fix: number[]): [from: number, to: number] {
  // One word for one stays whole, as the two may differ in their capitals.
  const shares = (index: number, place: number): boolean =>
    from < to && fix.length > 0 && to - from + fix.length > 2 && rowOfCell(cells[index]) === rowOfCell(fix[place]);
  for (; shares(from, 0); from++) fix.shift();
  for (; shares(to - 1, fix.length - 1); to--) fix.pop();
  return [from, to];
}
