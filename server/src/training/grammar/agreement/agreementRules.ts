import { CLASH_KINDS, type ClashKind, FEATURE_VALUES, VOUCHED, valueSet } from '../../../engine/scoring';
import { ruleLines } from '../../stageContext';
import { type Item, type Rules, familyOf, instances, nameOf, plainForms } from '../grammarRules';

/** These items match no word. One follows the controller, as the rules are reversed, and one marks a doubt. */
export const CONTROLLER = '^';
export const DOUBT = '~';

export interface AgreementRule {
  /** An `allow` or `vouch` line has neither. */
  readonly kind?: ClashKind;
  readonly reason?: string;
  /** The controlled word: its target, the value that it must have, and any name that it must match as well. */
  readonly target: string;
  readonly value: number;
  readonly restriction?: string;
  /** What comes before it, from right to left. */
  readonly items: readonly Item[];
}

export interface WordList {
  readonly name: string;
  readonly tags: readonly string[];
  readonly words: readonly string[];
}

/** The forms of one word, each with its feature values. */
export type Forms = readonly (readonly [form: string, values: number])[];

export interface AgreementRules {
  /** Their items run from right to left. */
  readonly phrases: Rules;
  readonly rules: AgreementRule[];
  readonly lists: WordList[];
  readonly paradigms: Forms[];
  /** By target: the tags before which a word is not one. */
  readonly barriers: Map<string, string[]>;
}

function fail(message: string): never {
  throw new Error(`agreement.txt: ${message}`);
}

function valuesOf(names: string[]): number {
  for (const name of names)
    if (!(FEATURE_VALUES as readonly string[]).includes(name)) fail(`there is no feature value "${name}"`);
  return valueSet(...names);
}

function ruleOf(
  [keyword, kind, ...reason]: string[],
  [last, ...items]: Item[],
  names: Map<string, string>,
): AgreementRule {
  const [controlled, restriction] = last.split('&');
  const value = /\[(\w+)\]$/.exec(controlled)?.[1] ?? fail(`a rule ends with ${last}, which has no feature`);
  const rule = { target: familyOf(controlled), value: valuesOf([value]), restriction, items };
  if (keyword !== 'agree') return { ...rule, value: rule.value | (keyword === 'vouch' ? VOUCHED : 0) };
  return {
    ...rule,
    kind: CLASH_KINDS.find((known) => known === kind) ?? fail(`there is no kind of agreement "${kind}"`),
    reason: reason.join(' ').replace(/\[(\w+)\]/, (_, own: string) => names.get(own) ?? fail(`[${own}] has no name`)),
  };
}

function checkNames({ phrases, rules, lists, barriers }: AgreementRules, tags: readonly string[]): void {
  const known = new Set([CONTROLLER, DOUBT, ...tags, ...phrases.keys(), ...lists.map(({ name }) => name)]);
  const used = [
    ...[...rules, ...[...phrases.values()].flat()].flatMap(({ items }) => items.map(nameOf)),
    ...rules.flatMap(({ restriction }) => restriction ?? []),
    ...lists.flatMap((list) => list.tags),
    ...[...barriers.values()].flat(),
  ];
  for (const name of used) if (!known.has(name)) fail(`${name} is not defined`);
}

/** Reads `server/rules/agreement.txt`. */
export function readAgreementRules(text: string, tags: readonly string[]): AgreementRules {
  const all: AgreementRules = { phrases: new Map(), rules: [], lists: [], paradigms: [], barriers: new Map() };
  const features = new Map<string, string[]>();
  const names = new Map<string, string>();
  const addAlternatives = (fields: string[]): void => {
    const arrow = fields.indexOf('->');
    if (arrow < 0) fail(`expected -> after ${fields[0]}`);
    for (const alternative of fields
      .slice(arrow + 1)
      .join(' ')
      .split(' | ')) {
      for (const line of instances([...fields.slice(0, arrow), ...alternative.split(' ')], features)) {
        for (const form of plainForms(line.slice(arrow))) {
          const [name] = line;
          const items = [...form].reverse();
          if (['agree', 'allow', 'vouch'].includes(name)) all.rules.push(ruleOf(line.slice(0, arrow), items, names));
          else all.phrases.set(name, [...(all.phrases.get(name) ?? []), { items, unlikely: false }]);
        }
      }
    }
  };
  for (const fields of ruleLines(text)) {
    const [keyword, first, ...rest] = fields;
    if (keyword === 'feature') features.set(first, rest.slice(1));
    else if (keyword === 'name') names.set(first, rest.join(' '));
    else if (keyword === 'words') all.lists.push({ name: first, tags: rest[0].split(','), words: rest.slice(1) });
    else if (keyword === 'unless') all.barriers.set(first, rest.slice(1));
    else if (keyword === 'forms') {
      const forms = [first, ...rest].map((field) => field.split(/[:,]/));
      all.paradigms.push(forms.map(([form, ...values]) => [form, valuesOf(values)]));
    } else addAlternatives(fields);
  }
  checkNames(all, tags);
  return all;
}
