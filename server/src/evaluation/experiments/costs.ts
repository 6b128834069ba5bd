import { createEngine } from '../../engine';
import { type ErrorRuleSections, ErrorRules, toByteCost } from '../../engine/tables';
import { misspellingPairs } from '../../training/errors/compileErrorRules';
import { learnRuleCosts, packRules } from '../../training/errors/ruleCosts';
import { addLearntRules, parseErrorRules } from '../../training/errors/ruleSet';
import { score } from '../score';
import { perThousand, percent } from '../tables';
import type { Experiment } from './experiment';
import { birkbeckPairs, realErrors, realPairs } from './material';
import { amongFirst, ranksAlone } from './ranks';

/** This is about what a typical error costs once the costs are learnt. */
const EQUAL_COST = 6;

const unlearnt = (rules: ErrorRuleSections): ErrorRuleSections => ({
  ...rules,
  costs: rules.costs.map(() => toByteCost(EQUAL_COST)),
  contexts: rules.contexts.map(() => 0),
});

/** Ingels's experiment on re-estimating the orthographic costs by Baum-Welch. The rest of the model stays as it is. */
export const costs: Experiment = (context) => {
  const { corpus } = context;
  const [rows, real, birkbeck] = [realErrors(corpus), realPairs(context), birkbeckPairs(context)];
  const pairs = misspellingPairs(corpus);
  const rules = parseErrorRules(context.rules('errors.txt'));
  addLearntRules(rules, pairs);
  const viterbi = packRules(rules, learnRuleCosts(rules, pairs, 'viterbi'));
  const estimates = {
    'all equal': unlearnt(viterbi),
    'Viterbi EM': viterbi,
    'Baum-Welch': packRules(rules, learnRuleCosts(rules, pairs, 'baum-welch')),
  };
  return [
    {
      title: 'Right first fixes, by how the costs are learnt',
      rows: Object.entries(estimates).map(([name, sections]) => {
        const model = { ...context.model, errorRules: new ErrorRules(sections) };
        const {
          kinds: { nonword },
          falseAlarms,
          words,
        } = score(createEngine(model), rows);
        return {
          costs: name,
          'Birkbeck, no context': amongFirst(ranksAlone(model, ['spelling'], birkbeck), 1),
          'real, no context': amongFirst(ranksAlone(model, ['spelling'], real), 1),
          'real, whole engine': percent(nonword?.first, nonword?.errors),
          'false alarms': perThousand(falseAlarms, words),
        };
      }),
    },
  ];
};
