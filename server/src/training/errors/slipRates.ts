import { Shape } from '../../engine/tables';

/** What multiplies the rate of misspellings, and the rates of the other errors. */
export interface Haste {
  readonly misspellings: number;
  readonly others: number;
  /** It multiplies `others` for slips of the space bar, and for words that are doubled or change places. */
  readonly spaces: number;
  /** It multiplies `others` for the confusions of ordinary writers. */
  readonly wellKnown: number;
  /** It multiplies `others` for a learner's errors of grammar: a wrong form, or a word too many after a modal. */
  readonly grammar: number;
  /** The share of misspellings that have several errors, as when a child spells by ear. */
  readonly garbled: number;
}

export const USUAL_HASTE: Haste = { misspellings: 1, others: 1, spaces: 1, wellKnown: 1, grammar: 1, garbled: 0 };

/** The rates for each word typed. Real-word errors and omissions have their rates in the confusion sets. */
export const RATES = {
  misspelling: 0.006,
  doubled: 0.0005,
  droppedApostrophe: 0.04,
  strayApostrophe: 0.002,
  afterModal: 0.001,
  attraction: 0.006,
  regularised: 0.003,
  governedForm: 0.01,
  wellKnownCompound: 0.03,
  runOn: 0.0004,
  longRunOn: 0.00004,
  split: 0.0002,
  splitIntoWords: 0.002,
  shiftedSpace: 0.0001,
  spaceForLetter: 0.0002,
};
/** Errors are made this many times more often than that, each in its own copy of the text. */
export const BOOST = {
  misspelling: 2.5,
  runOn: 1.5,
  realWord: 8,
  extra: 15,
  derived: 30,
  compound: 4,
  inContext: 25,
  other: 5,
};
/** However an error is boosted, it is made in no greater share of its places. */
export const MAX_CHANCE = 0.35;
/** Each kind of key slip is made at about this rate, however rare it is. */
export const KEY_SLIP_SAMPLING = 0.015;
/** A word that is made up on the spot is misspelt this many times more often than a practised one. */
export const UNPRACTISED = 4;
export const SLOPPY_RATE = 0.2;
export const SLOPPY_SECOND_ERROR = 0.35;
/** Writers take more care over names. */
export const CARE: Record<Shape, number> = {
  [Shape.Lower]: 1,
  [Shape.Capitalised]: 0.5,
  [Shape.Upper]: 0.1,
  [Shape.Mixed]: 0,
};
