/**
 * The phrasal rules as one deterministic automaton over tags, which starts in state 0.
 * List `2 * state` holds the phrases that may end in the state, and the next list those that it may yet grow into.
 */
export class PhrasalSections {
  /** The next state for each state and tag. A target of 0 means that no phrase goes on with that tag. */
  phrasalTargets!: Uint16Array;
  phrasalCosts!: Uint8Array;
  phraseListStarts!: Uint16Array;
  phraseListLabels!: Uint8Array;
  phraseListCosts!: Float32Array;
}

/**
 * The clausal rules as a left-corner table. A state is a stack of predictions; its arcs are the ways in which a phrase
 * can be the left corner of something predicted. They start at `stateArcs[state]`, and are sorted by the phrase's
 * label.
 */
export class ClausalSections {
  stateArcs!: Uint32Array;
  /** For each state and label, where those arcs start among the state's. One more label ends each row. */
  labelArcs!: Uint8Array;
  arcTargets!: Uint16Array;
  arcCosts!: Uint8Array;
  /** A state's cell is 1 if nothing that it predicts is required. */
  completeStates!: Uint8Array;
  /** The commonest states, which stand in for a left context that is not known. */
  usualStates!: Uint16Array;
}
