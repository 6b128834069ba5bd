import { compileCompounds } from './compounds/compileCompounds';
import { compareWithManifest } from './corpus/manifest';
import { writeTermStream } from './corpus/termStream';
import { compileConfusionSets } from './errors/compileConfusionSets';
import { compileContextConfusions } from './errors/compileContextConfusions';
import { compileErrorRules } from './errors/compileErrorRules';
import { learnKeySlips } from './errors/keySlips';
import { compileAgreement } from './grammar/agreement/compileAgreement';
import { trainFit } from './grammar/trainFit';
import { trainParser } from './grammar/trainParser';
import { trainTags } from './grammar/trainTags';
import { compileLexicon } from './lexicon/compileLexicon';
import { compileProjectUsage } from './lexicon/projectUsage';
import { countUsage } from './lexicon/usage';
import { classifyByTag } from './ngrams/affinities';
import { compileNgrams } from './ngrams/compileNgrams';
import { induceClasses } from './ngrams/induceClasses';
import { collectDoubts, collectExamples } from './reranker/collectExamples';
import { trainCalibration } from './reranker/trainCalibration';
import { trainReranker, trainSecondPass } from './reranker/trainReranker';
import { writeSentenceErrors } from './sentence/taggedErrors';
import { trainSentence } from './sentence/trainSentence';
import { writeSentenceData } from './sentence/trainingData';
import type { Stage } from './stageContext';

/** The stages in order. Each reads only the corpus and what earlier stages wrote, so any can be rerun alone. */
export const STAGES: Record<string, Stage> = {
  manifest: compareWithManifest,
  usage: countUsage,
  lexicon: compileLexicon,
  projectUsage: compileProjectUsage,
  terms: writeTermStream,
  classes: induceClasses,
  ngrams: compileNgrams,
  tags: trainTags,
  parser: trainParser,
  fit: trainFit,
  agreement: compileAgreement,
  tagClasses: classifyByTag,
  errorRules: compileErrorRules,
  confusionSets: compileConfusionSets,
  contextConfusions: compileContextConfusions,
  compounds: compileCompounds,
  keySlips: learnKeySlips,
  sentenceData: writeSentenceData,
  sentenceErrors: writeSentenceErrors,
  sentence: trainSentence,
  examples: collectExamples,
  reranker: trainReranker,
  doubts: collectDoubts,
  secondPass: trainSecondPass,
  calibration: trainCalibration,
};
