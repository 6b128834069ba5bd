import {
  ALPHABET,
  type ErrorRuleSections,
  LETTER_COUNT,
  MAX_SIDE_LENGTH,
  codeOf,
  toByteCost,
  toSignedByteCost,
} from '../../engine/tables';
import { areNeighbours } from '../../engine/candidates';
import type { ErrorPair } from '../corpus/errorData';
import { type Step, type StepCost, align, expectedSteps } from './alignment';
import { type Event, RateModel } from './rateModel';
import { type ErrorRule, ruleName } from './ruleSet';

const EM_ROUNDS = 3;
/** The smoothing for the groups of `ownFactors`, then those of `contextFactors` on the left and on the right. */
const SMOOTHING = [0.01, 2, 1, 2, 8, 2, 2, 8, 2];

const isVowel = (letters: string): boolean => /^[aeiouy]$/.test(letters);
const near = (a: string, b: string): boolean => areNeighbours('QWERTY', a, b);
const contextAt = (text: string, index: number): string => (text[index] ?? ' ').replace(' ', '#');

function ownFactors({ kind, meant, typed }: ErrorRule): string[] {
  // The lists of misspellings leave out errors that cut a word in two, so a typed space goes by the rate of its kind.
  const traits = [
    meant.includes(' ') && 'meant space',
    near(meant, typed) && 'near',
    isVowel(meant) && isVowel(typed) && 'vowels',
  ];
  return [kind, `${kind} ${traits.filter(Boolean).join()}`, typed.includes(' ') ? '' : ruleName(meant, typed)];
}

function contextFactors({ kind, meant, typed }: ErrorRule, side: 'left' | 'right', letter: string): string[] {
  const isSingle = (meant + typed).length === 1;
  const trait =
    letter === '#' ? 'edge' : letter === (typed || meant) ? 'same' : isSingle && near(letter, typed) ? 'near' : '';
  return [
    `${side} ${kind} ${trait}`,
    isSingle ? `${side} ${kind} of ${letter}` : '',
    `${side} ${ruleName(meant, typed)} ${letter}`,
  ];
}

const allFactors = (rule: ErrorRule, left: string, right: string): string[] => [
  ...ownFactors(rule),
  ...contextFactors(rule, 'left', left),
  ...contextFactors(rule, 'right', right),
];

/** Every place in the meant words where each rule could have applied, by rule and context. */
function opportunities(rules: Map<string, ErrorRule>, pairs: readonly ErrorPair[]): Map<string, Event> {
  const text = pairs.map(({ meant }) => meant).join(' ');
  const places = new Map<string, Map<string, number>>();
  for (let start = 0; start < text.length; start++) {
    for (let end = start; end <= start + MAX_SIDE_LENGTH; end++) {
      const contexts = places.get(text.slice(start, end)) ?? new Map<string, number>();
      const context = contextAt(text, start - 1) + contextAt(text, end);
      places.set(text.slice(start, end), contexts.set(context, (contexts.get(context) ?? 0) + 1));
    }
  }
  const events = new Map<string, Event>();
  for (const [name, rule] of rules) {
    for (const [context, exposure] of places.get(rule.meant) ?? [])
      events.set(context + name, { factors: allFactors(rule, context[0], context[1]), exposure, count: 0 });
  }
  return events;
}

/**
 * Viterbi EM counts the errors of a pair's cheapest alignment, and Baum-Welch those of every alignment, each by its
 * chance.
 */
export type Estimation = 'viterbi' | 'baum-welch';

/** Aligns each pair by the present costs, and fits the costs to the errors that the alignments show. */
export function learnRuleCosts(
  rules: Map<string, ErrorRule>,
  pairs: readonly ErrorPair[],
  estimation: Estimation = 'viterbi',
): RateModel {
  const events = opportunities(rules, pairs);
  const rates = new RateModel([...events.values()], SMOOTHING);
  let costs = new Map<Event | undefined, number>([...events.values()].map((event) => [event, 1]));
  for (let round = 0; round < EM_ROUNDS; round++) {
    for (const event of events.values()) event.count = 0;
    for (const pair of pairs) {
      const eventOf = (name: string, step: Step): Event | undefined =>
        rules.has(name)
          ? events.get(contextAt(pair.meant, step.meantStart - 1) + contextAt(pair.meant, step.meantEnd) + name)
          : undefined;
      const costOf: StepCost = (meant, typed, step) => costs.get(eventOf(ruleName(meant, typed), step)) ?? Infinity;
      // The first costs only count errors and are no probabilities, so Baum-Welch too starts from the cheapest
      // alignments.
      const steps =
        estimation === 'baum-welch' && round > 0
          ? expectedSteps(pair, costOf)
          : align(pair, costOf).map((step) => [step, 1] as const);
      for (const [step, chance] of steps) {
        const event = eventOf(
          ruleName(pair.meant.slice(step.meantStart, step.meantEnd), pair.typed.slice(step.typedStart, step.typedEnd)),
          step,
        );
        if (event) event.count += chance;
      }
    }
    rates.fit();
    costs = new Map([...events.values()].map((event) => [event, Math.max(0, rates.cost(event.factors))]));
  }
  return rates;
}

export function packRules(rules: Map<string, ErrorRule>, rates: RateModel): ErrorRuleSections {
  const sorted = [...rules.values()].sort((a, b) => codeOf(a.typed) - codeOf(b.typed));
  const rows = new Map<string, number>();
  const contextRows = Uint16Array.from(sorted, (rule) => {
    const row = (['left', 'right'] as const)
      .flatMap((side) =>
        Array.from({ length: LETTER_COUNT }, (_, letter) =>
          toSignedByteCost(rates.cost(contextFactors(rule, side, ALPHABET[letter] ?? ''))),
        ),
      )
      .join();
    rows.set(row, rows.get(row) ?? rows.size);
    return rows.get(row) ?? 0;
  });
  return {
    typed: Int32Array.from(sorted, ({ typed }) => codeOf(typed)),
    meant: Int32Array.from(sorted, ({ meant }) => codeOf(meant)),
    costs: Uint8Array.from(sorted, (rule) => toByteCost(rates.cost(ownFactors(rule)))),
    contextRows,
    contexts: Int8Array.from(
      [...rows.keys()].flatMap((row) => row.split(',')),
      Number,
    ),
    nearKeys: Int8Array.from(['substitution', 'left insertion', 'right insertion'], (kind) =>
      toSignedByteCost(rates.cost([`${kind} near`]) - rates.cost([`${kind} `])),
    ),
  };
}
