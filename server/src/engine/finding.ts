import type { Span } from '../text/span';
import type { TextEdit } from '../text/textEdit';

export type { Span };

/** Stands in prose for code, math or an address, so that the words around it keep their context. */
export const OPAQUE = '\uFFFC';

const ARTICLE_AT_END = /(?<![\p{L}\d])an?\s+$/iu;
const CODE_OPENING = /^`+([A-Za-z]{1,20}|\d{1,20})/;

/** What stands for `source` after the prose so far. After "a" or "an", code keeps its first word, for its sound. */
export function opaqueFor(prose: string, source: string): string {
  const opening = ARTICLE_AT_END.test(prose.slice(-8)) ? CODE_OPENING.exec(source)?.[1] : undefined;
  return opening === undefined ? OPAQUE : OPAQUE + opening + OPAQUE;
}

/** An edit that mends an error. */
export type Fix = TextEdit;

/** These are the diagnostic codes that users filter by, so they never change. */
export const FINDING_KINDS = [
  'misspelling',
  'wrong-word',
  'run-on',
  'split-word',
  'doubled-word',
  'omitted-word',
  'extra-word',
  'word-order',
  'agreement',
  'capitals',
  'spacing',
  'unknown-word',
  'phrase',
  'forbidden-word',
  'compound',
  'hyphen',
] as const;
export type FindingKind = (typeof FINDING_KINDS)[number];

/** A verdict other than `accept`. The findings of a paragraph are in order, never empty and never overlap. */
export interface Finding extends Span {
  /** `suggest` is a squiggle. `cannot-correct` is a hint: a word that is unknown but looks like a name or jargon. */
  readonly verdict: 'suggest' | 'cannot-correct';
  readonly kind: FindingKind;
  /** The prose of the span. */
  readonly typed: string;
  /** The reason, in a writer's words. Plain text. */
  readonly message: string;
  /** What a finding of agreement rests on, as its message says it. */
  readonly evidence?: string;
  /** One line on the word that is the first fix, if writers often confuse it with the typed one. Plain text. */
  readonly reminder?: string;
  /** The probability that the text is wrong. */
  readonly confidence: number;
  /** The best comes first. A fix may reach into the next or previous word. A hint may have none. */
  readonly fixes: readonly Fix[];
  /** Whether auto-correct may apply the first fix. When this is false, nothing applies it unasked. */
  readonly sure: boolean;
  /** Whether a `sure` fix may also be applied to text at rest, where slips are fewer and nobody watches. */
  readonly sureAtRest?: boolean;
  /** The spelling that "Add to dictionary" would store, if adding one would clear this finding. */
  readonly unknownWord?: string;
}
