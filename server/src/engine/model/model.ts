import { ContextNetwork, type ContextSections } from '../context/contextNetwork';
import { type NgramSections, Ngrams } from '../decoder/ngrams';
import { type ClassSections, WordClasses } from '../decoder/wordClasses';
import { Grammar, type GrammarSections } from '../grammar/grammar';
import { LetterModel } from '../lexicon/letterModel';
import { Lexicon, type LexiconSections } from '../lexicon/lexicon';
import { Morphology, type MorphologyData } from '../lexicon/morphology';
import { type ErrorRuleSections, ErrorRules } from '../recovery/errorRules';
import { type NeighbourSections, Neighbours } from '../recovery/neighbours';
import { Verdict, type VerdictSections } from '../verdict/verdict';
import { type Section, sectionText } from './sections';

/** The largest first. */
export const MODEL_FILES = ['ngrams', 'lexicon', 'context', 'grammar', 'neighbours', 'errorRules', 'classes', 'tagClasses', 'verdict'] as const;

/** Gives the sections of the model's file of that name. */
export type ReadSections = <T extends Record<keyof T, Section>>(name: (typeof MODEL_FILES)[number]) => T;

/** All that is known of English: what the verdict is trained on top of. */
export interface Knowledge {
  readonly lexicon: Lexicon;
  readonly morphology: Morphology;
  readonly letters: LetterModel;
  readonly classes: WordClasses;
  readonly tagClasses: WordClasses;
  readonly ngrams: Ngrams;
  readonly errorRules: ErrorRules;
  readonly neighbours: Neighbours;
  readonly network: ContextNetwork;
  readonly grammar: Grammar;
}

export interface Model extends Knowledge {
  readonly verdict: Verdict;
}

export function readKnowledge(read: ReadSections): Knowledge {
  const lexiconSections = read<LexiconSections>('lexicon');
  const lexicon = new Lexicon(lexiconSections);
  const classes = new WordClasses(read<ClassSections>('classes'));
  return {
    lexicon,
    morphology: new Morphology(JSON.parse(sectionText(lexiconSections.morphology)) as MorphologyData, lexicon),
    letters: new LetterModel(lexiconSections.letterCosts),
    classes,
    tagClasses: new WordClasses(read<ClassSections>('tagClasses')),
    ngrams: new Ngrams(read<NgramSections>('ngrams'), classes),
    errorRules: new ErrorRules(read<ErrorRuleSections>('errorRules')),
    neighbours: new Neighbours(read<NeighbourSections>('neighbours')),
    network: new ContextNetwork(read<ContextSections>('context'), lexicon, classes),
    grammar: new Grammar(read<GrammarSections>('grammar'), lexicon, classes),
  };
}

export function readModel(read: ReadSections): Model {
  return { ...readKnowledge(read), verdict: new Verdict(read<VerdictSections>('verdict')) };
}
