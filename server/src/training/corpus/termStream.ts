import { type Term, tokenise } from '../../engine/tokens';
import { NO_WORD, SYMBOL_COUNT, type Shape, Sym, endsSentence } from '../../engine/tables';
import { Lexicon, type LexiconSections } from '../../engine/lexicon';
import type { Span } from '../../text/span';
import { GrowingArray } from '../growingArray';
import type { Stage, StageContext } from '../stageContext';

/** A cell is a term's shape in two bits, under its symbol, or under `SYMBOL_COUNT` + its word if the lexicon has it. */
interface StreamSections {
  cells: Int32Array;
  /** For each file of prose, where its cells end and its `Source`. */
  ends: Int32Array;
  sources: Uint8Array;
}

/** How far a file's spelling can be trusted. The novels are edited, but in the style of a hundred years ago. */
export enum Source {
  Edited,
  Unedited,
  Dated,
}

const SHAPE_BITS = 2;
const SENTENCE_START = Sym.SentenceStart << SHAPE_BITS;

export const readLexicon = ({ model }: StageContext): Lexicon => new Lexicon(model.read<LexiconSections>('lexicon'));

/** All the counted prose as terms, with `Sym.SentenceStart` before each sentence and after the last. */
export class TermStream {
  readonly length: number;
  /** The span of each file's terms. */
  readonly files: readonly (Span & { readonly source: Source })[];
  private readonly cells: Int32Array;

  constructor(
    stage: StageContext,
    private readonly lexicon: Lexicon,
  ) {
    const { cells, ends, sources } = stage.work.read<StreamSections>('terms');
    this.cells = cells;
    this.length = cells.length;
    this.files = Array.from(ends, (end, file) => ({
      start: file > 0 ? ends[file - 1] : 0,
      end,
      source: sources[file],
    }));
  }

  term(index: number): Term {
    const value = this.cells[index] >>> SHAPE_BITS;
    const word = value < SYMBOL_COUNT ? NO_WORD : value - SYMBOL_COUNT;
    return {
      word,
      symbol: word === NO_WORD ? value : this.lexicon.symbol(word),
      shape: (this.cells[index] % (1 << SHAPE_BITS)) as Shape,
    };
  }

  symbols(): Uint16Array {
    const symbols = new Uint16Array(this.length);
    for (let i = 0; i < this.length; i++) symbols[i] = this.term(i).symbol;
    return symbols;
  }
}

export const writeTermStream: Stage = (stage) => {
  const lexicon = readLexicon(stage);
  const cells = new GrowingArray();
  let last = -1;
  const add = (cell: number): void => {
    if (cell !== SENTENCE_START || last !== SENTENCE_START) cells.push((last = cell));
  };
  add(SENTENCE_START);
  const ends: number[] = [];
  const sources: Source[] = [];
  for (const { name, edited, counted } of stage.corpus.prose()) {
    for (const paragraph of counted) {
      for (const { word, symbol, shape } of tokenise(lexicon, paragraph)) {
        add(((word === NO_WORD ? symbol : SYMBOL_COUNT + word) << SHAPE_BITS) | shape);
        if (endsSentence(symbol)) add(SENTENCE_START);
      }
      add(SENTENCE_START);
    }
    ends.push(cells.length);
    sources.push(name.includes('fiction') ? Source.Dated : edited ? Source.Edited : Source.Unedited);
  }
  stage.report(`${cells.length} terms`);
  stage.work.write<StreamSections>('terms', {
    cells: cells.values(),
    ends: Int32Array.from(ends),
    sources: Uint8Array.from(sources),
  });
};
