import { GATE_FEATURES, Place } from '../../engine/kernel/layout';
import { type Knowledge, readKnowledge } from '../../engine/model/model';
import { DEFAULT_OPTIONS } from '../../engine/options';
import { Examiner } from '../../engine/purview/examiner';
import { purviewsOf } from '../../engine/purview/purviews';
import type { ErrorRuleSections } from '../../engine/recovery/errorRules';
import type { GateSections } from '../../engine/verdict/gate';
import type { Hearing } from '../../engine/verdict/hearing';
import { Verdict, type VerdictSections } from '../../engine/verdict/verdict';
import { trainingRows } from '../corpus/errorData';
import { misspellingPairs } from '../errors/compileErrorRules';
import { Random } from '../random';
import type { Stage } from '../workshop';
import { AS_TYPED, type Example } from './examples';
import { ScorerLearner } from './scorerLearner';
import { SlipMaker } from './slips';

/** The share of the held-out paragraphs that is read, and the share of those that is made thick with errors. */
const READ = { technical: 1, general: 0.4, sloppy: 0.1 };
/** Added to the verdict's log odds, so that the gate learns best where they are low enough to be dismissed. */
const LEAN = 2;
const NO_FEATURES = new Float32Array(0);

/** Teaches the gate to foretell the verdict, which gives all the answers. */
export const trainGate: Stage = ({ corpus, model, report }) => {
  const knowledge = readKnowledge((name) => model.read(name));
  const verdict = new Verdict(knowledge.kernel, model.read<VerdictSections>('verdict'));
  const examiner = new Examiner(knowledge, DEFAULT_OPTIONS);
  const random = new Random(1);
  const slips = new SlipMaker(knowledge, model.read<ErrorRuleSections>('errorRules'), misspellingPairs(corpus), random);
  const examples: Example[] = [];

  const read = (text: string): void => {
    for (const purview of purviewsOf(knowledge.lexicon, text, DEFAULT_OPTIONS)) {
      const hearing = examiner.standing(purview) === 'listed' && examiner.examine(purview, 'listed');
      if (hearing) examples.push(...examplesOf(hearing, verdict.weigh(hearing, DEFAULT_OPTIONS)));
    }
  };
  for (const { technical, heldOut } of corpus.prose()) {
    for (const paragraph of heldOut) {
      if (random.next() < (technical ? READ.technical : READ.general))
        read(random.next() < READ.sloppy ? slips.sloppy(paragraph).text : paragraph);
    }
  }
  for (const { text } of trainingRows(corpus)) read(text);

  const learner = new ScorerLearner(examples, { shared: 0, own: GATE_FEATURES, unheard: [] }, random);
  model.write<GateSections>('gate', {
    weights: learner.learn((loss) => report(`${examples.length} examples, loss ${loss.toFixed(4)}`)),
  });
};

/** The verdict's chance for its best candidate, as two examples: that rival is right, and the typed text is. */
function examplesOf(hearing: Hearing, logOdds: readonly number[]): Example[] {
  const { knowledge, purview, candidates } = hearing;
  const own = knowledge.screen.describeRivals(purview.focus);
  const best = Math.max(...logOdds.slice(0, -1));
  const answer =
    candidates.length === 0
      ? AS_TYPED
      : own.findIndex((_, rival) => isRival(knowledge, rival, hearing, logOdds.indexOf(best)));
  // A join or a doubled word never meets the gate.
  if (candidates.length > 0 && answer < 0) return [];
  const chance = 1 / (1 + Math.exp(-best - LEAN));
  const example = { shared: NO_FEATURES, own, unmarked: 0 };
  return [
    { ...example, answer, weight: chance },
    { ...example, answer: AS_TYPED, weight: 1 - chance },
  ].filter(({ weight }) => weight > 1e-3);
}

function isRival(
  { screen, neighbours }: Knowledge,
  rival: number,
  { candidates }: Hearing,
  candidate: number,
): boolean {
  const { method, terms } = candidates[candidate].edge;
  const place = screen.placeOf(rival);
  return (
    method === (place === Place.Instead ? 'neighbour' : 'omitted') &&
    terms[place === Place.After ? 1 : 0].word === neighbours.word(screen.entryOf(rival))
  );
}
