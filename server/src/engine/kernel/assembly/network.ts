import { ContextSections, squash } from '../../tables/contextLayers';
import {
  FIRST_WIDTH,
  LEFT_PLACES,
  OUTPUT_SYMBOLS,
  RIGHT_PLACES,
  SECOND_WIDTH,
  Window,
} from '../../tables/contextWindow';
import { CLASS_COUNT, WordClasses } from '../../tables/wordClasses';
import { NO_WORD } from '../../tables/letterGraph';
import { Sym } from '../../tables/symbols';
import { WordFacts } from '../../tables/wordFacts';
import { Terms } from './terms';
import { addBytes, addFloats, clear, dotBytes } from './vectors';

/**
 * The context network's forward pass: `read` the terms around a gap, then ask the `cost` of each symbol that might fill
 * it.
 */
export class Network {
  private readonly window: Window;
  private readonly first: Float32Array = new Float32Array(FIRST_WIDTH);
  private readonly second: Float32Array = new Float32Array(SECOND_WIDTH);
  private emptyScore: f64 = 0;

  constructor(
    private readonly sections: ContextSections,
    facts: WordFacts,
    private readonly classes: WordClasses,
  ) {
    this.window = new Window(facts, classes);
  }

  /** The context runs from `start` to `from`, and from `to` to `end`. */
  read(terms: Terms, start: i32, from: i32, to: i32, end: i32): void {
    const window = this.window;
    const beyond = start < from && terms.symbol(start) === Sym.SentenceStart ? Sym.SentenceStart : Sym.Unseen;
    window.length = 0;
    for (let place = 0; place < LEFT_PLACES + RIGHT_PLACES; place++) {
      const isLeft = place < LEFT_PLACES;
      const index = isLeft ? from - 1 - place : to + place - LEFT_PLACES;
      if (index >= start && index < end) window.add(place, terms.word(index), terms.symbol(index), terms.shape(index));
      else window.add(place, NO_WORD, isLeft ? beyond : Sym.Unseen, 0);
    }
    this.fillLayers();
    this.emptyScore = this.score(Sym.Nothing);
  }

  /** What the context adds to the cost of `symbol`, against leaving the gap empty. */
  cost(symbol: i32): f64 {
    return this.emptyScore - this.score(symbol);
  }

  private fillLayers(): void {
    const sections = this.sections;
    const first = this.first;
    const second = this.second;
    clear(first);
    for (let i = 0; i < this.window.length; i++) {
      const row = this.window.rows[i];
      addBytes(first, sections.embeddings.dataStart + row * FIRST_WIDTH, sections.embeddingScales[row]);
    }
    clear(second);
    for (let unit = 0; unit <= FIRST_WIDTH; unit++) {
      const value: f32 = unit < FIRST_WIDTH ? first[unit] : 1;
      if (value > 0) addFloats(second, sections.weights.dataStart + unit * second.byteLength, value);
    }
    for (let unit = 0; unit < SECOND_WIDTH; unit++) second[unit] = squash(second[unit]) as f32;
  }

  private score(symbol: i32): f64 {
    return this.output(this.classes.of(symbol)) + (symbol < OUTPUT_SYMBOLS ? this.output(CLASS_COUNT + symbol) : 0);
  }

  private output(row: i32): f64 {
    return (
      dotBytes(this.second, this.sections.outputs.dataStart + row * SECOND_WIDTH) * this.sections.outputScales[row]
    );
  }
}
