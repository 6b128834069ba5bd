/**
 * The network learns to tell the word in each place from a rival: one that it may be mistyped as, or any word at all.
 * A gap counts as the word `Nothing`. Each contest is offset by how often the two would meet with their roles swapped,
 * so that a score comes out as the logarithm of how much the context favours a word, however the rivals are drawn.
 */
import {
  COST_STEP,
  type ClassSections,
  type ContextSections,
  LEFT_PLACES,
  type NeighbourSections,
  Neighbours,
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
import { Random, Urn } from '../random';
import type { Stage } from '../stageContext';
import { ContextLearner } from './contextLearner';

const EXAMPLES = 60e6;
const REPORTS = 10;
const RIVALS = { confusable: 3, any: 3 };
/** Symbols commoner than this are sampled less than in proportion. */
const COMMON = 2e-3;
const GAP_SAMPLING = 0.08;
const MARK_SAMPLING = 0.05;
/** Of the rivals drawn at large. */
const GAP_SHARE = 0.25;
/** How often the right context is cut short, as it is while typing. */
const CUT_SHORT = 0.08;
/** Contests that are won this clearly teach nothing. */
const LEAST_FORCE = 0.005;

/** For each symbol, those that it is confused with in either direction, weighted alike both ways. */
function confusions(lexicon: Lexicon, neighbours: Neighbours): Urn<number>[] {
  const urns = Array.from({ length: SYMBOL_COUNT }, () => new Urn<number>());
  for (let typed = 0; typed <= neighbours.gap; typed++) {
    for (let entry = neighbours.first(typed); entry < neighbours.end(typed); entry = neighbours.next(entry)) {
      const [a, b] = [
        typed === neighbours.gap ? Sym.Nothing : lexicon.symbol(typed),
        lexicon.symbol(neighbours.word(entry)),
      ];
      if (a === b || neighbours.relation(entry) === Relation.RunOn) continue;
      const weight = Math.exp(-(lexicon.cost(neighbours.word(entry)) + neighbours.cost(entry)) / 2);
      urns[a].add(b, weight);
      urns[b].add(a, weight);
    }
  }
  return urns;
}

export const trainContext: Stage = (workshop) => {
  const { model, report } = workshop;
  const lexicon = readLexicon(workshop);
  const classes = new WordClasses(model.read<ClassSections>('classes'));
  const stream = new TermStream(workshop, lexicon);
  const confusable = confusions(lexicon, new Neighbours(model.read<NeighbourSections>('neighbours')));
  const shares = Float64Array.from(model.read<NgramSections>('ngrams').unigrams, (cost, symbol) =>
    symbol === Sym.Nothing ? 1 : Math.exp(-cost * COST_STEP),
  );
  const sampling = shares.map((share, symbol) =>
    symbol === Sym.Nothing ? GAP_SAMPLING : isMark(symbol) ? MARK_SAMPLING : Math.min(1, Math.sqrt(COMMON / share)),
  );
  const atLarge = shares.map((share, symbol) => (symbol === Sym.Nothing ? 0 : (share * sampling[symbol]) ** 0.75));
  atLarge[Sym.Nothing] = (atLarge.reduce((sum, weight) => sum + weight) * GAP_SHARE) / (1 - GAP_SHARE);
  const anyWord = new Urn<number>();
  atLarge.forEach((weight, symbol) => anyWord.add(symbol, weight));
  const confusableOffsets = shares.map((share, symbol) =>
    Math.log((share * sampling[symbol]) / confusable[symbol].total),
  );
  const anyOffsets = shares.map((share, symbol) => Math.log((share * sampling[symbol]) / atLarge[symbol]));

  const random = new Random(1);
  const window = new Window(lexicon, classes);
  const learner = new ContextLearner(window, classes, random);
  const unseen = markTerm(Sym.Unseen);
  let [loss, contests] = [0, 0];
  for (let example = 0; example < EXAMPLES;) {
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

    learner.read();
    const score = learner.score(truth);
    let lift = 0;
    for (
      let draw = confusable[truth].total > 0 ? 0 : RIVALS.confusable;
      draw < RIVALS.confusable + RIVALS.any;
      draw++
    ) {
      const [urn, offsets] = draw < RIVALS.confusable ? [confusable[truth], confusableOffsets] : [anyWord, anyOffsets];
      const rival = urn.draw(random);
      if (rival === truth) continue;
      const force = 1 / (1 + Math.exp(score + offsets[truth] - learner.score(rival) - offsets[rival]));
      if (draw === 0) [loss, contests] = [loss - Math.log(1 - force + 1e-9), contests + 1];
      if (force < LEAST_FORCE) continue;
      learner.push(rival, -force);
      lift += force;
    }
    if (lift > 0) {
      learner.push(truth, lift);
      learner.learn();
    }

    learner.pace = 1 - ++example / EXAMPLES;
    if (example % (EXAMPLES / REPORTS) === 0) {
      report(`${example} examples, loss ${(loss / contests).toFixed(4)} against confusable words`);
      [loss, contests] = [0, 0];
    }
  }
  model.write<ContextSections>('context', learner.sections());
};
