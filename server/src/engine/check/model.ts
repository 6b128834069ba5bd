import { type CandidateTables, type KeySlipSections, NgramPruner } from '../candidates';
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
  type CalibrationSections,
  Agreement,
  type AgreementSections,
  ContextNetwork,
  Grammar,
  type GrammarSections,
  Reranker,
  type RerankerSections,
  type ScoringTables,
} from '../scoring';
import {
  type ClassSections,
  type ConfusionSections,
  ConfusionSets,
  type ContextSections,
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
  'context',
  'grammar',
  'confusionSets',
  'errorRules',
  'agreement',
  'projectUsage',
  'classes',
  'tagClasses',
  'reranker',
  'keySlips',
  'calibration',
] as const;

/** Gives the sections of the model's file of that name. */
export type ReadSections = <T extends Record<keyof T, Section>>(name: (typeof MODEL_FILES)[number]) => T;

/** Every file of a model holds the checksum of the lexicon that it was compiled with, whose word numbers it uses. */
export interface Stamp {
  lexiconChecksum: Int32Array;
}

/** All that the reranker is trained on top of. */
export type Tables = CandidateTables & ScoringTables;

export interface Model extends Tables {
  readonly reranker: Reranker;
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
export function readTables(readAny: ReadSections, kernel = new Kernel()): Tables {
  const read = ofOneLexicon(readAny);
  const lexiconSections = read<LexiconSections>('lexicon');
  const lexicon = new Lexicon(lexiconSections);
  const classes = new WordClasses(read<ClassSections>('classes'));
  const grammarSections = read<GrammarSections>('grammar');
  const tables = {
    kernel,
    lexicon,
    morphology: new Morphology(JSON.parse(sectionText(lexiconSections.morphology)) as MorphologyData, lexicon),
    projectUsage: new ProjectUsage(read<UsageSections>('projectUsage')),
    letters: new LetterModel(lexiconSections.letterCosts),
    tagClasses: new WordClasses(read<ClassSections>('tagClasses')),
    ngrams: new Ngrams(read<NgramSections>('ngrams'), classes),
    errorRules: new ErrorRules(read<ErrorRuleSections>('errorRules')),
    confusionSets: new ConfusionSets(read<ConfusionSections>('confusionSets')),
    keySlips: read<KeySlipSections>('keySlips'),
    network: new ContextNetwork(kernel, read<ContextSections>('context'), lexicon, classes),
    grammar: new Grammar(kernel, grammarSections, lexicon, classes),
    agreement: new Agreement(read<AgreementSections>('agreement'), grammarSections, lexicon),
  };
  return { ...tables, pruner: new NgramPruner(kernel, tables) };
}

export function readModel(readAny: ReadSections, kernel: Kernel): Model {
  const read = ofOneLexicon(readAny);
  const tables = readTables(read, kernel);
  return {
    ...tables,
    reranker: new Reranker(kernel, read<RerankerSections>('reranker'), tables),
    calibration: read<CalibrationSections>('calibration'),
  };
}
