import { ContextNetwork, Grammar, type GrammarSections, Verdict, type VerdictSections } from '../scoring';
import {
  type ClassSections,
  type ContextSections,
  type ErrorRuleSections,
  ErrorRules,
  type NeighbourSections,
  Neighbours,
  type NgramSections,
  Ngrams,
  WordClasses,
} from '../tables';
import { Kernel, type Section, sectionText } from '../kernel';
import { LetterModel, Lexicon, type LexiconSections, Morphology, type MorphologyData } from '../lexicon';
import { Screen } from '../candidates';

/** The largest first. */
export const MODEL_FILES = [
  'ngrams',
  'lexicon',
  'context',
  'grammar',
  'neighbours',
  'errorRules',
  'classes',
  'tagClasses',
  'verdict',
] as const;

/** Gives the sections of the model's file of that name. */
export type ReadSections = <T extends Record<keyof T, Section>>(name: (typeof MODEL_FILES)[number]) => T;

/** All that is known of English: what the verdict is trained on top of. */
export interface Knowledge {
  readonly kernel: Kernel;
  readonly lexicon: Lexicon;
  readonly morphology: Morphology;
  readonly letters: LetterModel;
  readonly classes: WordClasses;
  readonly tagClasses: WordClasses;
  readonly ngrams: Ngrams;
  readonly errorRules: ErrorRules;
  readonly neighbours: Neighbours;
  readonly network: ContextNetwork;
  readonly screen: Screen;
  readonly grammar: Grammar;
}

export interface Model extends Knowledge {
  readonly verdict: Verdict;
}

/** Sections that were not read into the kernel's memory are copied there. */
export function readKnowledge(read: ReadSections, kernel = new Kernel()): Knowledge {
  const lexiconSections = read<LexiconSections>('lexicon');
  const lexicon = new Lexicon(lexiconSections);
  const classes = new WordClasses(read<ClassSections>('classes'));
  const knowledge = {
    kernel,
    lexicon,
    morphology: new Morphology(JSON.parse(sectionText(lexiconSections.morphology)) as MorphologyData, lexicon),
    letters: new LetterModel(lexiconSections.letterCosts),
    classes,
    tagClasses: new WordClasses(read<ClassSections>('tagClasses')),
    ngrams: new Ngrams(read<NgramSections>('ngrams'), classes),
    errorRules: new ErrorRules(read<ErrorRuleSections>('errorRules')),
    neighbours: new Neighbours(read<NeighbourSections>('neighbours')),
    network: new ContextNetwork(kernel, read<ContextSections>('context'), lexicon, classes),
    grammar: new Grammar(kernel, read<GrammarSections>('grammar'), lexicon, classes),
  };
  return { ...knowledge, screen: new Screen(knowledge) };
}

export function readModel(read: ReadSections, kernel: Kernel): Model {
  return {
    ...readKnowledge(read, kernel),
    verdict: new Verdict(kernel, read<VerdictSections>('verdict')),
  };
}
