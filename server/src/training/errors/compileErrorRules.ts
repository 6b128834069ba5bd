import { keyOf } from '../../engine/lexicon';
import type { ErrorRuleSections } from '../../engine/tables';
import { type ErrorPair, listedPairs, pairsOf, trainingRows } from '../corpus/errorData';
import type { Corpus } from '../corpus/corpus';
import type { Stage } from '../stageContext';
import { learnRuleCosts, packRules } from './ruleCosts';
import { addLearntRules, parseErrorRules } from './ruleSet';

export function misspellingPairs(corpus: Corpus): ErrorPair[] {
  const inText = pairsOf(trainingRows(corpus), 'nonword', 'runon', 'split');
  return [...inText, ...listedPairs(corpus)]
    .map(({ typed, meant }) => ({ typed: keyOf(typed), meant: keyOf(meant) }))
    .filter(({ typed, meant }) => typed !== meant && !(typed + meant).includes('?'));
}

export const compileErrorRules: Stage = (stage) => {
  const pairs = misspellingPairs(stage.corpus);
  const rules = parseErrorRules(stage.rules('errors.txt'));
  const written = rules.size;
  addLearntRules(rules, pairs);
  stage.report(`${written} rules written and ${rules.size - written} learnt, costed on ${pairs.length} errors`);
  stage.model.write<ErrorRuleSections>('errorRules', packRules(rules, learnRuleCosts(rules, pairs)));
};
