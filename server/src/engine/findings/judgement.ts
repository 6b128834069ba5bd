import type { Edge, Method, PhraseMatch } from '../candidates';
import { capitalise } from '../lexicon';
import { Shape } from '../tables';
import { type Purview, type Term, isWord, opensSentence, textAt } from '../tokens';

/**
 * A candidate as it is kept. Its offsets count from the start of the focus, so that an edit elsewhere leaves it as it
 * is.
 */
export interface Proposal {
  readonly start: number;
  readonly end: number;
  /**
   * The words that replace the span, by number or spelt out. Where one is undefined, the focus stays as it was typed.
   */
  readonly words: readonly (number | string | undefined)[];
  /** The text that replaces the span, where the words do not settle its capitals and spaces. */
  readonly text?: string;
  readonly method: Method;
  readonly isWellKnown?: boolean;
  /** The evidence of the clash of agreement that it mends. */
  readonly evidence?: string;
  /** The chance that this is the fix, if the focus is wrong. */
  readonly share: number;
}

/** What the purview alone says of a focus. What the rest of the document says is added when it becomes a finding. */
export interface Judgement {
  /** Moves as the text before it is edited. */
  start: number;
  readonly length: number;
  readonly term: Term;
  /** What its uses in the document are counted under, if it is not accepted outright. */
  readonly doubtfulKey?: string;
  /** Whether the lexicon has it or can derive it. */
  readonly known: boolean;
  /** The log odds that the focus is an error. */
  readonly logOdds: number;
  /** Best first. */
  readonly proposals: readonly Proposal[];
  /** Judged while its purview was still being typed. */
  readonly early: boolean;
  /** Whether its paragraph is terse, and so shows little of what language it is in. */
  readonly isTerse: boolean;
  /** Whether it was let pass because its purview is in another language. */
  readonly isForeign?: boolean;
  /** Whether it is about the slip of a key, and not about which word was meant. */
  readonly isKeySlip?: boolean;
  /** Whether it is about how the compound that starts at the focus is written. */
  readonly isCompound?: boolean;
  /** The cost of a doubtful word's being right as typed, with no context. */
  readonly spellingCost?: number;
  /** Set when this is no verdict on the focus, but a match of one of the writer's rules that starts there. */
  readonly phrase?: PhraseMatch;
}

/** The exact text of a candidate that only moves or drops the typed words. */
function rearranged(purview: Purview, { method, from }: Edge): string | undefined {
  if (method !== 'extra' && method !== 'transposed') return undefined;
  const next = textAt(purview, from + 1);
  if (method === 'transposed') return `${next} ${textAt(purview, from)}`;
  const isOpening = purview.tokens[from].shape === Shape.Capitalised && opensSentence(purview, from);
  return isOpening && isWord(purview.tokens[from + 1]) ? capitalise(next) : next;
}

export function proposalOf(purview: Purview, edge: Edge, share: number): Proposal {
  const { tokens, focus } = purview;
  const { from, to, terms, method, keySlip, compound, isWellKnown, clash } = edge;
  const origin = tokens[focus].start;
  return {
    start: tokens[from].start - origin,
    end: tokens[to - 1].end - origin,
    words: terms.map((term) => (term === tokens[focus] ? undefined : (term.spelling ?? term.word))),
    text: (keySlip ?? compound)?.text ?? rearranged(purview, edge),
    method,
    isWellKnown,
    evidence: clash?.reason,
    share,
  };
}
