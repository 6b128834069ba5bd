import { ROLES } from '../../engine/scoring';
import { ruleLines } from '../stageContext';

/**
 * An item is a name with any feature value, then perhaps a role, then perhaps a star: `Noun[sg]:subject`, `Adjunct*`.
 */
export type Item = string;

export interface Rule {
  readonly items: readonly Item[];
  readonly unlikely: boolean;
}

/** The alternatives of each name, in the order of the file. */
export type Rules = Map<string, Rule[]>;

export interface GrammarRules {
  readonly phrasal: Rules;
  readonly clausal: Rules;
  readonly afresh: ReadonlySet<string>;
}

export const isRepeated = (item: Item): boolean => item.endsWith('*');
export const nameOf = (item: Item): string => item.replace(/[:*].*/, '');
export const familyOf = (item: Item): string => item.replace(/[[:*].*/, '');
const roleOf = (item: Item): number => (ROLES as readonly string[]).indexOf(/:(\w+)/.exec(item)?.[1] ?? '');

/** Repeats the rule for each value of each variable in it. */
export function instances(fields: string[], features: Map<string, string[]>): string[][] {
  for (const [variable, values] of features) {
    if (!fields.some((field) => field.includes(`[${variable}]`))) continue;
    return values.flatMap((value) =>
      instances(
        fields.map((field) => field.replace(`[${variable}]`, `[${value}]`)),
        features,
      ),
    );
  }
  return [fields];
}

/** Spells out `?` and `+`, so that only `*` is left. */
export function plainForms([item, ...rest]: string[]): Item[][] {
  if (item === undefined) return [[]];
  const bare = item.slice(0, -1);
  const forms =
    item === '()' ? [[]] : item.endsWith('?') ? [[bare], []] : item.endsWith('+') ? [[bare, `${bare}*`]] : [[item]];
  return forms.flatMap((form) => plainForms(rest).map((tail) => [...form, ...tail]));
}

function checkNames(rules: Rules, terminals: readonly string[]): void {
  for (const [name, alternatives] of rules) {
    for (const item of alternatives.flatMap(({ items }) => items)) {
      const isDefined = rules.has(nameOf(item)) || terminals.includes(nameOf(item));
      if (!isDefined) throw new Error(`grammar.txt: ${name} uses ${item}, which is not defined`);
      if (roleOf(item) < 0) throw new Error(`grammar.txt: ${name} uses ${item}, whose role is unknown`);
    }
  }
}

export const labelsOf = (phrasal: Rules): string[] => [...phrasal.keys()].filter((name) => !name.startsWith('_'));

/** Reads `server/rules/grammar.txt`. */
export function readGrammarRules(text: string, tags: readonly string[]): GrammarRules {
  const grammar = { phrasal: new Map<string, Rule[]>(), clausal: new Map<string, Rule[]>(), afresh: new Set<string>() };
  const features = new Map<string, string[]>();
  let rules = grammar.phrasal;
  for (const [first, ...rest] of ruleLines(text)) {
    if (first === 'phrasal' || first === 'clausal') rules = grammar[first];
    else if (first === 'afresh') rest.forEach((name) => grammar.afresh.add(name));
    else if (first === 'feature') {
      const equals = rest.indexOf('=');
      for (const variable of rest.slice(0, equals)) features.set(variable, rest.slice(equals + 1));
    } else if (rest[0] !== '->') throw new Error(`grammar.txt: expected -> after ${first}`);
    else {
      for (const alternative of rest.slice(1).join(' ').split(' | ')) {
        const unlikely = alternative.startsWith('~');
        for (const [name, ...items] of instances([first, ...alternative.replace('~ ', '').split(' ')], features)) {
          rules.set(name, [
            ...(rules.get(name) ?? []),
            ...plainForms(items).map((form) => ({ items: form, unlikely })),
          ]);
        }
      }
    }
  }
  checkNames(grammar.phrasal, tags);
  checkNames(grammar.clausal, labelsOf(grammar.phrasal));
  return grammar;
}

/** A way for a stack of predictions to go on. */
export interface Step {
  /** The terminal that is the left corner. It is absent for the step that ends, having met every prediction. */
  readonly corner?: string;
  readonly rest: readonly Item[];
  readonly role: number;
  /** How many of the rules on the way are marked unlikely. */
  readonly doubts: number;
}

const MAX_CORNER_DEPTH = 40;

/** Follows the predictions down to each terminal that can start them. */
export function steps(rules: Rules, stack: readonly Item[], role = 0, doubts = 0, depth = 0): Step[] {
  if (stack.length === 0) return [{ rest: [], role: 0, doubts }];
  const [item, ...rest] = stack;
  if (depth > MAX_CORNER_DEPTH)
    throw new Error(`grammar.txt: ${nameOf(item)} is its own left corner; write the repetition with *`);
  const ownRole = role || roleOf(item);
  const following = isRepeated(item) ? stack : rest;
  const taken = rules
    .get(nameOf(item))
    ?.flatMap(({ items, unlikely }) =>
      steps(rules, [...items, ...following], items.length > 0 ? ownRole : 0, doubts + Number(unlikely), depth + 1),
    );
  const skipped = isRepeated(item) ? steps(rules, rest, role, doubts, depth) : [];
  return [...(taken ?? [{ corner: nameOf(item), rest: following, role: ownRole, doubts }]), ...skipped];
}
