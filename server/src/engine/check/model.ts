import { ContextNetwork, Grammar, type GrammarSections, Reranker, type RerankerSections } from '../scoring';
import {
  type ClassSections,
  type ContextSections,
  type ErrorRuleSections,
  ErrorRules,
  type ConfusionSections,
  ConfusionSets,
  type NgramSections,
  Ngrams,
  WordClasses,
} from '../tables';
import { Kernel, type Section, sectionText } from '../kernel';
import { LetterModel, Lexicon, type LexiconSections, Morphology, type MorphologyData } from '../lexicon';
import { NgramPruner } from '../candidates';

/** The largest first. */
export const MODEL_FILES = [
  'ngrams',
  'lexicon',
  'context',
  'grammar',
  'confusionSets',
  'errorRules',
  'classes',
  'tagClasses',
  'reranker',
] as const;

/** Gives the sections of the model's file of that name. */
export type ReadSections = <T extends Record<keyof T, Section>>(name: (typeof MODEL_FILES)[number]) => T;

/** All that is known of English: what the reranker is trained on top of. */
export interface Tables {
  readonly kernel: Kernel;
  readonly lexicon: Lexicon;
  readonly morphology: Morphology;
  readonly letters: LetterModel;
  readonly classes: WordClasses;
  readonly tagClasses: WordClasses;
  readonly ngrams: Ngrams;
  readonly errorRules: ErrorRules;
  readonly confusionSets: ConfusionSets;
  readonly network: ContextNetwork;
  readonly pruner: NgramPruner;
  readonly grammar: Grammar;
}

export interface Model extends Tables {
  readonly reranker: Reranker;
}

/** Sections that were not read into the kernel's memory are copied there. */
export function readTables(read: ReadSections, kernel = new Kernel()): Tables {
  const lexiconSections = read<LexiconSections>('lexicon');
  const lexicon = new Lexicon(lexiconSections);
  const classes = new WordClasses(read<ClassSections>('classes'));
  const tables = {
    kernel,
    lexicon,
    morphology: new Morphology(JSON.parse(sectionText(lexiconSections.morphology)) as MorphologyData, lexicon),
    letters: new LetterModel(lexiconSections.letterCosts),
    classes,
    tagClasses: new WordClasses(read<ClassSections>('tagClasses')),
    ngrams: new Ngrams(read<NgramSections>('ngrams'), classes),
    errorRules: new ErrorRules(read<ErrorRuleSections>('errorRules')),
    confusionSets: new ConfusionSets(read<ConfusionSections>('confusionSets')),
    network: new ContextNetwork(kernel, read<ContextSections>('context'), lexicon, classes),
    grammar: new Grammar(kernel, read<GrammarSections>('grammar'), lexicon, classes),
  };
  return { ...tables, pruner: new NgramPruner(tables) };
}

export function readModel(read: ReadSections, kernel: Kernel): Model {
  return {
    ...readTables(read, kernel),
    reranker: new Reranker(kernel, read<RerankerSections>('reranker')),
  };
}
