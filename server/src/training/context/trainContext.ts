/**
 * Trains the context network by noise-contrastive estimation. It learns to tell the word in each place from a negative
 * sample: a word that it is confused with, or any word at all. A gap counts as the word `Nothing`.
 *
 * Each comparison is offset by how often the two would be drawn with their roles swapped. So a score comes out as the
 * logarithm of how much the context favours a word, however the negatives are drawn.
 */
import {
  COST_STEP,
  type ClassSections,
  type ContextSections,
  LEFT_PLACES,
  type ConfusionSections,
  ConfusionSets,
  type NgramSections,
  RIGHT_PLACES,
  Relation,
  SYMBOL_COUNT,
  Sym,
  Window,
  WordClasses,
  isMark,
} from '../../engine/tables';
import { markTerm } from '../../engine/tokens';
import type { Lexicon } from '../../engine/lexicon';
import { TermStream, readLexicon } from '../corpus/termStream';
import { Random, WeightedSampler } from '../random';
import type { Stage } from '../stageContext';
import { ContextLearner } from './contextLearner';

const EXAMPLES_PER_TERM = 0.45;
const REPORTS = 10;
const NEGATIVES = { confusable: 3, any: 3 };
/** Symbols commoner than this are sampled less than in proportion. */
const COMMON = 2e-3;
const GAP_SAMPLING = 0.08;
const MARK_SAMPLING = 0.05;
/** This share of the negatives that are drawn from all words are gaps. */
const GAP_SHARE = 0.25;
/** How often the right context is cut short, as it is while typing. */
const CUT_SHORT = 0.08;
/** A comparison with a smaller gradient than this is skipped. */
const MIN_GRADIENT = 0.005;

/** For each symbol, those that it is confused with in either direction, weighted alike both ways. */
function confusions(lexicon: Lexicon, confusionSets: ConfusionSets): WeightedSampler<number>[] {
  const samplers = Array.from({ length: SYMBOL_COUNT }, () => new WeightedSampler<number>());
  for (let typed = 0; typed <= confusionSets.gap; typed++) {
    for (let entry = confusionSets.first(typed); entry < confusionSets.end(typed); entry = confusionSets.next(entry)) {
      const [a, b] = [
        typed === confusionSets.gap ? Sym.Nothing : lexicon.symbol(typed),
        lexicon.symbol(confusionSets.word(entry)),
      ];
      if (a === b || confusionSets.relation(entry) === Relation.RunOn) continue;
      const weight = Math.exp(-(lexicon.cost(confusionSets.word(entry)) + confusionSets.cost(entry)) / 2);
      samplers[a].add(b, weight);
      samplers[b].add(a, weight);
    }
  }
  return samplers;
}

export const trainContext: Stage = (stage) => {
  const { model, report } = stage;
  const lexicon = readLexicon(stage);
  const classes = new WordClasses(model.read<ClassSections>('classes'));
  const stream = new TermStream(stage, lexicon);
  const confusable = confusions(lexicon, new ConfusionSets(model.read<ConfusionSections>('confusionSets')));
  const shares = Float64Array.from(model.read<NgramSections>('ngrams').unigrams, (cost, symbol) =>
    symbol === Sym.Nothing ? 1 : Math.exp(-cost * COST_STEP),
  );
  const sampling = shares.map((share, symbol) =>
    symbol === Sym.Nothing ? GAP_SAMPLING : isMark(symbol) ? MARK_SAMPLING : Math.min(1, Math.sqrt(COMMON / share)),
  );
  const noise = shares.map((share, symbol) => (symbol === Sym.Nothing ? 0 : (share * sampling[symbol]) ** 0.75));
  noise[Sym.Nothing] = (noise.reduce((sum, weight) => sum + weight) * GAP_SHARE) / (1 - GAP_SHARE);
  const anyWord = new WeightedSampler<number>();
  noise.forEach((weight, symbol) => anyWord.add(symbol, weight));
  const confusableOffsets = shares.map((share, symbol) =>
    Math.log((share * sampling[symbol]) / confusable[symbol].total),
  );
  const anyOffsets = shares.map((share, symbol) => Math.log((share * sampling[symbol]) / noise[symbol]));

  const random = new Random(1);
  const window = new Window(lexicon, classes);
  const learner = new ContextLearner(window, classes, random);
  const unseen = markTerm(Sym.Unseen);
  const examples = Math.ceil(stream.length * EXAMPLES_PER_TERM);
  let [loss, comparisons] = [0, 0];
  for (let example = 0; example < examples;) {
    const at = 1 + random.below(stream.length - 1);
    const isGap = random.next() < 0.5;
    const truth = isGap ? Sym.Nothing : stream.term(at).symbol;
    if (random.next() >= sampling[truth] || stream.term(at).symbol === Sym.SentenceStart) continue;

    window.length = 0;
    for (let place = 0, i = at - 1; place < LEFT_PLACES; place++) {
      const { word, symbol, shape } = stream.term(i);
      window.add(place, word, symbol, shape);
      if (symbol !== Sym.SentenceStart) i--;
    }
    const seen = random.next() < CUT_SHORT ? random.below(RIGHT_PLACES) : RIGHT_PLACES;
    for (let place = 0, i = isGap ? at : at + 1; place < RIGHT_PLACES; place++) {
      const { word, symbol, shape } =
        place >= seen || stream.term(i).symbol === Sym.SentenceStart ? unseen : stream.term(i++);
      window.add(LEFT_PLACES + place, word, symbol, shape);
    }

    learner.forward();
    const score = learner.score(truth);
    let truthGradient = 0;
    for (
      let draw = confusable[truth].total > 0 ? 0 : NEGATIVES.confusable;
      draw < NEGATIVES.confusable + NEGATIVES.any;
      draw++
    ) {
      const [sampler, offsets] =
        draw < NEGATIVES.confusable ? [confusable[truth], confusableOffsets] : [anyWord, anyOffsets];
      const negative = sampler.draw(random);
      if (negative === truth) continue;
      const gradient = 1 / (1 + Math.exp(score + offsets[truth] - learner.score(negative) - offsets[negative]));
      if (draw === 0) [loss, comparisons] = [loss - Math.log(1 - gradient + 1e-9), comparisons + 1];
      if (gradient < MIN_GRADIENT) continue;
      learner.updateOutput(negative, -gradient);
      truthGradient += gradient;
    }
    if (truthGradient > 0) {
      learner.updateOutput(truth, truthGradient);
      learner.backward();
    }

    learner.rateScale = 1 - ++example / examples;
    if (example % Math.ceil(examples / REPORTS) === 0) {
      report(`${example} examples, loss ${(loss / comparisons).toFixed(4)} against confusable words`);
      [loss, comparisons] = [0, 0];
    }
  }
  model.write<ContextSections>('context', learner.sections());
};
