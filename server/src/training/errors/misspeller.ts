import { forEachRewriting } from '../../engine/candidates';
import { type ErrorRuleSections, ErrorRules } from '../../engine/tables';
import type { ErrorPair } from '../corpus/errorData';
import { type Random, WeightedSampler } from '../random';

const SECOND_ERROR = 0.12;
/** Where the word has misspellings on record, how often one of those is made. */
const ON_RECORD = 0.3;
const LETTERS_PER_GARBLED_ERROR = 2.2;

/** The same rules with their sides swapped, so that matching a meant word gives the ways to mistype it. */
function inverted(rules: ErrorRuleSections): ErrorRules {
  const order = [...rules.meant.keys()].sort((a, b) => rules.meant[a] - rules.meant[b]);
  return new ErrorRules({
    ...rules,
    typed: Int32Array.from(order, (rule) => rules.meant[rule]),
    meant: Int32Array.from(order, (rule) => rules.typed[rule]),
    costs: Uint8Array.from(order, (rule) => rules.costs[rule]),
    contextRows: Uint16Array.from(order, (rule) => rules.contextRows[rule]),
  });
}

/** Misspells a word as the error rules foretell, or as someone once did. */
export class Misspeller {
  private readonly rules: ErrorRules;
  private readonly onRecord = new Map<string, string[]>();

  constructor(
    rules: ErrorRuleSections,
    misspellings: readonly ErrorPair[],
    private readonly random: Random,
  ) {
    this.rules = inverted(rules);
    for (const { typed, meant } of misspellings) this.onRecord.set(meant, [...(this.onRecord.get(meant) ?? []), typed]);
  }

  misspell(key: string, secondError = SECOND_ERROR): string {
    const recorded = this.onRecord.get(key);
    if (recorded && this.random.next() < ON_RECORD) return recorded[this.random.below(recorded.length)];
    const sampler = new WeightedSampler<string>();
    forEachRewriting(this.rules, key, Infinity, (form, cost) => sampler.add(form, Math.exp(-cost)));
    const typed = sampler.draw(this.random);
    return key.length > 3 && this.random.next() < secondError ? this.misspell(typed) : typed;
  }

  /** Makes an error for every few letters, so the word is often beyond mending. */
  garble(key: string): string {
    let typed = key;
    for (let errors = 0; errors < Math.round(key.length / LETTERS_PER_GARBLED_ERROR); errors++)
      typed = this.misspell(typed, 0);
    return typed;
  }
}
