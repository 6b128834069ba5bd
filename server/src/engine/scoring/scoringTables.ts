import type { Lexicon, UsageCounts } from '../lexicon';
import type { Ngrams } from '../tables';
import type { Agreement } from './grammar/agreement/agreement';
import type { Grammar } from './grammar/grammar';
import { SentenceModel } from './sentenceModel';

/** What the features of a word are read from. */
export interface WordTables {
  readonly lexicon: Lexicon;
  readonly ngrams: Ngrams;
  readonly projectUsage: UsageCounts;
}

export interface ScoringTables extends WordTables {
  readonly sentenceModel: SentenceModel;
  readonly grammar: Grammar;
  readonly agreement: Agreement;
}
