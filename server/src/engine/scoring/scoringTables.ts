import type { Lexicon, UsageCounts } from '../lexicon';
import type { Ngrams } from '../tables';
import type { ContextNetwork } from './contextNetwork';
import type { Agreement } from './grammar/agreement/agreement';
import type { Grammar } from './grammar/grammar';

/** What the features of a word are read from. */
export interface WordTables {
  readonly lexicon: Lexicon;
  readonly ngrams: Ngrams;
  readonly projectUsage: UsageCounts;
}

export interface ScoringTables extends WordTables {
  readonly network: ContextNetwork;
  readonly grammar: Grammar;
  readonly agreement: Agreement;
}
