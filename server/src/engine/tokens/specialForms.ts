import { Sym } from '../tables';

/**
 * A pattern over a cluster less its outer punctuation, and the symbol that stands for what it matches. The first match
 * wins.
 */
type SpecialForm = readonly [pattern: RegExp, symbol: number];

const NUMBER = String.raw`[-+−±~≈<>]?[$€£¥#]?\.?\d+(?:[.,:/–-]\d+)*`;
const UNIT =
  String.raw`[ap]\.?m|[kmgtp]i?(?:b|bit|bps|hz|w|wh|pa|v)|[nµμumck]?m|[nµμum]s|[mkµμ]?g` +
  String.raw`|[md]l|hz|px|pt|em|rem|dpi|fps|rpm|mph|kph|lbs?|oz|ft|hrs?|mins?|secs?`;

export const WHOLE_FORMS: readonly SpecialForm[] = [
  [/^1$/, Sym.One],
  [new RegExp(`^${NUMBER}[%+]?$`), Sym.Number],
  [/^\d+(?:st|nd|rd|th)$/i, Sym.Ordinal],
  [new RegExp(`^${NUMBER}(?:[ \u00A0]?(?:${UNIT})|°[CF]?|['’]?s)$`, 'i'), Sym.Measure],
  [/^(?:\p{L}\.)+\p{L}$|^Ph\.D$/u, Sym.Abbreviation],
  // Addresses, paths, options, mentions and markup.
  [/:\/\/|^www\.|[@\\`=|{}<>]|^[-/~.#$%&:+]|\/$|\/.*\/.*\/|\/.*[._]|[._].*\//, Sym.Opaque],
];

/** A unit makes one special form with the number before it, across the space. Matched from the start of the unit. */
export const SPACED_UNIT = new RegExp(`(?:${UNIT})(?![\\p{L}\\p{M}\\d'’])`, 'iuy');

/** A full stop after one of these is more likely part of the word than the end of the sentence. */
export const ABBREVIATION = new RegExp(
  String.raw`^(?:[A-HJ-Z]|Mrs?|Ms|Dr|Prof|St|Mt|Jr|Sr|Inc|Ltd|Co|Corp|Figs?|Vol` +
    String.raw`|Jan|Feb|Aug|Sept?|Oct|Nov|Dec|vs?|cf|al|pp?|eg|ie|viz|approx)$`,
);

/**
 * A word of Latin letters. A semicolon counts as a letter where it is a slip for the apostrophe beside it on the
 * keyboard.
 */
export const WORD = /^\p{sc=Latin}(?:['’ʼ\u00AD]?[\p{sc=Latin}\p{M}])*(?:;(?:[tsdm]|ll|ve|re))?$/u;

/**
 * One word of unaccented letters, or several with hyphens. It is most of what `WORD` and `SEPARATOR` would be tried on,
 * and far quicker.
 */
export const PLAIN_COMPOUND = /^[A-Za-z]{1,30}(?:-[A-Za-z]{1,30})*(?:['’][a-z]{1,2})?$/;

/** Marks that part two words inside a cluster. Any other mark between letters makes an identifier. */
export const SEPARATOR = new RegExp(
  String.raw`-{2,}|\.{2,}|[-‐‑–—…/,!?"“”]|;(?!(?:[tsdm]|ll|ve|re)$)` +
    String.raw`|(?:\p{Extended_Pictographic}|\p{Emoji_Modifier}|[\u200B-\u200D]|\uFE0F)+` +
    String.raw`|[^\P{L}\p{sc=Latin}ʼµμ]+|[、。，！？]`,
  'gu',
);
