import {
  type CandidateTables,
  type CompoundSections,
  Compounds,
  type ContextConfusionSections,
  ContextConfusions,
  type KeySlipSections,
  NgramPruner,
} from '../candidates';
import { type ReminderSections, Reminders } from '../findings';
import { DamagedModelError, Kernel, type Section, sectionText } from '../kernel';
import {
  LetterModel,
  Lexicon,
  type LexiconSections,
  Morphology,
  type MorphologyData,
  ProjectUsage,
  type UsageSections,
} from '../lexicon';
import {
  Agreement,
  type AgreementSections,
  type CalibrationSections,
  type FirstPass,
  Grammar,
  type GrammarSections,
  type LogOdds,
  Reranker,
  type RerankerSections,
  type ScoringTables,
  SecondPass,
  type SecondPassSections,
  SentenceModel,
  type SentenceSections,
  calibrate,
} from '../scoring';
import {
  type ClassSections,
  type ConfusionSections,
  ConfusionSets,
  type ErrorRuleSections,
  ErrorRules,
  type NgramSections,
  Ngrams,
  WordClasses,
} from '../tables';

/** The largest come first, so that reading ahead starts on them. */
export const MODEL_FILES = [
  'ngrams',
  'lexicon',
  'sentence',
  'grammar',
  'confusionSets',
  'compounds',
  'contextConfusions',
  'errorRules',
  'agreement',
  'projectUsage',
  'classes',
  'tagClasses',
  'reranker',
  'secondPass',
  'keySlips',
  'calibration',
] as const;

/** Gives the sections of the model's file of that name. */
export type ReadSections = <T extends Record<keyof T, Section>>(name: (typeof MODEL_FILES)[number]) => T;

/** Every file of a model holds the checksum of the lexicon that it was compiled with, whose word numbers it uses. */
export interface Stamp {
  lexiconChecksum: Int32Array;
}

/** The tables that are trained before the sentence model, which learns from the errors that they foretell. */
export type WordModel = CandidateTables & Omit<ScoringTables, 'sentenceModel'> & { readonly reminders: Reminders };

/** The tables that the reranker reads, and that are trained before it. */
export type Tables = WordModel & ScoringTables;

export interface Model extends Tables {
  readonly reranker: Reranker;
  readonly secondPass: SecondPass;
  readonly calibration: CalibrationSections;
}

/** Refuses a file that belongs to another lexicon than the first that was read. */
function ofOneLexicon(read: ReadSections): ReadSections {
  let checksum: number | undefined;
  return <T extends Record<keyof T, Section>>(name: (typeof MODEL_FILES)[number]): T => {
    const sections = read<T>(name);
    const own = (sections as Partial<Stamp>).lexiconChecksum?.[0];
    if (own === undefined) throw new DamagedModelError('it does not say which lexicon it belongs to');
    if (own !== (checksum ??= own)) throw new DamagedModelError('it was compiled with another lexicon.bin');
    return sections;
  };
}

/** Sections that were not read into the kernel's memory are copied there. */
export function readWordModel(readAny: ReadSections, kernel = new Kernel()): WordModel {
  const read = ofOneLexicon(readAny);
  const lexiconSections = read<LexiconSections>('lexicon');
  const lexicon = new Lexicon(lexiconSections);
  const classes = new WordClasses(read<ClassSections>('classes'));
  const grammarSections = read<GrammarSections>('grammar');
  const confusionSections = read<ConfusionSections & ReminderSections>('confusionSets');
  const tables = {
    kernel,
    lexicon,
    morphology: new Morphology(JSON.parse(sectionText(lexiconSections.morphology)) as MorphologyData, lexicon),
    projectUsage: new ProjectUsage(read<UsageSections>('projectUsage')),
    letters: new LetterModel(lexiconSections.letterCosts),
    tagClasses: new WordClasses(read<ClassSections>('tagClasses')),
    ngrams: new Ngrams(read<NgramSections>('ngrams'), classes),
    errorRules: new ErrorRules(read<ErrorRuleSections>('errorRules')),
    confusionSets: new ConfusionSets(confusionSections),
    contextConfusions: new ContextConfusions(read<ContextConfusionSections>('contextConfusions')),
    compounds: new Compounds(read<CompoundSections>('compounds'), lexicon),
    reminders: new Reminders(confusionSections),
    keySlips: read<KeySlipSections>('keySlips'),
    grammar: new Grammar(kernel, grammarSections, lexicon, classes),
    agreement: new Agreement(read<AgreementSections>('agreement'), grammarSections, lexicon),
  };
  return { ...tables, pruner: new NgramPruner(kernel, tables) };
}

export function readTables(readAny: ReadSections, kernel = new Kernel()): Tables {
  const read = ofOneLexicon(readAny);
  const tables = readWordModel(read, kernel);
  return { ...tables, sentenceModel: new SentenceModel(kernel, read<SentenceSections>('sentence'), tables.lexicon) };
}

export function readModel(readAny: ReadSections, kernel: Kernel): Model {
  const read = ofOneLexicon(readAny);
  const tables = readTables(read, kernel);
  return {
    ...tables,
    reranker: new Reranker(kernel, read<RerankerSections>('reranker'), tables),
    secondPass: new SecondPass(kernel, read<SecondPassSections>('secondPass')),
    calibration: read<CalibrationSections>('calibration'),
  };
}

/** The calibrated log odds of a set's candidates, after both passes. */
export const finalOdds = ({ secondPass, calibration }: Model, firstPass: FirstPass): LogOdds =>
  calibrate(calibration, firstPass.evidence.set, secondPass.score(firstPass));
