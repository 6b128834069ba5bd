import { isDeepStrictEqual } from 'node:util';
import { type Context, contextOf } from '../../engine/scoring';
import { mean, percent } from '../tables';
import { candidateSetsBy, corrupt, shortSentences } from './corruptedSentences';
import type { Experiment } from './experiment';

const PARSER_ONLY = { tags: 'off', parser: true, fit: false } as const;
/** The two ways take turns and each keeps its best time, so that other work on the machine favours neither. */
const ROUNDS = 60;
const GROUPS: Record<string, (position: number) => boolean> = {
  'word 1 or 2': (position) => position <= 2,
  'word 3 to 5': (position) => position > 2 && position <= 5,
  'word 6 or later': (position) => position > 5,
  anywhere: () => true,
};

const strings = (context: Context): Context[] =>
  context.readings.map((reading) => ({ ...context, readings: [reading] }));
/** The sentence's start is no word, and is not parsed. */
const wordsBefore = ({ before }: Context): number => before.length - 1;
const termsParsed = (contexts: readonly Context[]): number =>
  contexts.reduce(
    (sum, context) =>
      sum + wordsBefore(context) + context.readings.flat().length + context.readings.length * context.after.length,
    0,
  );

/**
 * Carter's experiment on parsing a lattice, whose readings share the work on their left, against parsing its strings
 * one by one.
 */
export const lattice: Experiment = (context) => {
  const { grammar, lexicon } = context.model;
  const hear = candidateSetsBy(context.model);
  const contexts = corrupt(context, shortSentences(context), true)
    .rows.flatMap(({ text }) => hear(text))
    .map((set) => contextOf(set, lexicon))
    .map((context) => ({ ...context, readings: context.readings.slice(1) }))
    .filter(({ readings }) => readings.length > 1);
  const parse = (some: readonly Context[]): Float32Array[] =>
    some.flatMap((context) => grammar.assess(context, PARSER_ONLY));
  const timed = (some: readonly Context[]): number => {
    const started = performance.now();
    parse(some);
    return performance.now() - started;
  };

  const rows = Object.entries(GROUPS).map(([name, holds]) => {
    const shared = contexts.filter((context) => holds(wordsBefore(context) + 1));
    const apart = shared.flatMap(strings);
    const times = Array.from({ length: ROUNDS }, () => [timed(shared), timed(apart)]);
    const best = (way: number): number => Math.min(...times.map((round) => round[way]));
    return {
      'error at': name,
      lattices: shared.length,
      strings: apart.length,
      'same parses': percent(
        shared.filter((context) => isDeepStrictEqual(parse([context]), parse(strings(context)))).length,
        shared.length,
      ),
      'times fewer tokens parsed': mean(termsParsed(apart), termsParsed(shared)),
      'times faster': shared.length > 0 ? mean(best(1), best(0)) : null,
    };
  });
  return [{ title: 'The lattice against its strings', rows }];
};
