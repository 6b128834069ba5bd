/**
 * The decision: from scored candidates to Bowden's (1995) three responses, which are to accept a word, to suggest
 * fixes, and to say that it cannot be corrected.
 *
 * A judgement holds what the purview alone says. The `FindingBuilder` adds the document's tallies and the writer's
 * habits to its log odds, and compares the result with the thresholds. Bowden suggests whenever a word is unknown;
 * here "right as typed" is always a reading, so a name or a term gets only a hint.
 */
export * from './findingBuilder';
export * from './fixText';
export * from './habits';
export * from './judgement';
export * from './reminders';
export * from './sureFixes';
export * from './thresholds';
export * from './projectTerms';
