export const DIALECTS = ['US', 'UK', 'CA', 'AU'] as const;
export type Dialect = (typeof DIALECTS)[number];

/** Each layout's rows of keys, from the top. */
export const KEYBOARDS = {
  QWERTY: ['qwertyuiop', "asdfghjkl;'", 'zxcvbnm'],
  QWERTZ: ['qwertzuiop', "asdfghjkl  '", 'yxcvbnm'],
  AZERTY: ['azertyuiop', 'qsdfghjklm', 'wxcvbn ;'],
  Dvorak: ["'  pyfgcrl", 'aoeuidhtns', ';qjkxbmwvz'],
  Colemak: ['qwfpgjluy;', "arstdhneio'", 'zxcvbkm'],
} as const;
export type Keyboard = keyof typeof KEYBOARDS;

export const RECOVERY_METHODS = ['dictionary', 'names', 'spelling', 'trigrams'] as const;
export type RecoveryMethod = (typeof RECOVERY_METHODS)[number];

export const LINGUISTIC_DECODERS = ['ngram', 'none', 'unigram', 'biclass', 'tag'] as const;
export type DecoderName = (typeof LINGUISTIC_DECODERS)[number];

/** What the reranker weighs, beside the error rules and the look of the word. */
export const KNOWLEDGE_SOURCES = ['ngrams', 'network', 'tags', 'parser', 'fit'] as const;
export type KnowledgeSource = (typeof KNOWLEDGE_SOURCES)[number];

/** How a taught word behaves: a name, a thing that can be counted, an action, or a word that describes. */
export const WORD_KINDS = ['name', 'thing', 'action', 'quality'] as const;
export type WordKind = (typeof WORD_KINDS)[number];

export interface TaughtWord {
  readonly word: string;
  readonly kinds: readonly WordKind[];
}

/** Wherever `from` is written, even with a typo in it, `to` is offered. */
export interface PhraseRule {
  readonly from: string;
  readonly to: string;
}

/** A word that is flagged however it is used, and in any case unless `isExact`. */
export interface ForbiddenWord {
  readonly word: string;
  readonly suggestions: readonly string[];
  readonly isExact?: boolean;
  /** The ways to write it, by case, that are not flagged. */
  readonly exceptions?: readonly string[];
}

export interface EngineOptions {
  /** These are accepted, with their possessives, and offered as fixes. */
  readonly userWords: readonly string[];
  /** More of the same, as texts with an entry on each line. */
  readonly dictionaries: readonly string[];
  /** These are accepted, but not offered. */
  readonly ignoredWords: readonly string[];
  /** Like `userWords`, with their inflections too. */
  readonly taughtWords: readonly TaughtWord[];
  readonly forbiddenWords: readonly ForbiddenWord[];
  readonly phrases: readonly PhraseRule[];
  readonly keyboard: Keyboard;
  /** From 0 to 1. Higher finds more errors, and raises more false alarms. */
  readonly sensitivity: number;
  /** Tokens in the purview: the focus, the `lag` after it, and the rest before it. */
  readonly breadth: number;
  readonly lag: number;
  /** The most fixes offered. */
  readonly candidates: number;
  /** The methods are tried in this order on a word that is not accepted outright. */
  readonly recovery: readonly RecoveryMethod[];
  readonly decoder: DecoderName;
  readonly sources: readonly KnowledgeSource[];
  /** `binary` only asks whether a tag trigram was ever seen, as Bowden does. */
  readonly tagCheck: 'trigrams' | 'binary';
  readonly dialect: Dialect | 'any';
}

export const DEFAULT_OPTIONS: EngineOptions = {
  userWords: [],
  dictionaries: [],
  ignoredWords: [],
  taughtWords: [],
  forbiddenWords: [],
  phrases: [],
  keyboard: 'QWERTY',
  sensitivity: 0.5,
  breadth: 12,
  lag: 4,
  candidates: 5,
  recovery: ['dictionary', 'names', 'spelling'],
  decoder: 'ngram',
  sources: KNOWLEDGE_SOURCES,
  tagCheck: 'trigrams',
  dialect: 'any',
};
