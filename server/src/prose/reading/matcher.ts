import { matchFrom } from './lines';

/**
 * Finds which of several global patterns matches first. Each is searched for again only when its last match has been
 * passed.
 */
export class Matcher<Rule extends { readonly open: RegExp }> {
  private readonly matches: (RegExpExecArray | null | undefined)[] = [];

  constructor(
    private readonly rules: readonly Rule[],
    private readonly text: string,
  ) {}

  /** Of rules that match at the same place, the earliest in the list wins. `from` never goes back. */
  next(from: number, allows?: (rule: Rule) => boolean): { rule: Rule; match: RegExpExecArray } | undefined {
    const { rules, matches } = this;
    let best: RegExpExecArray | undefined;
    let bestIndex = 0;
    for (let index = 0; index < rules.length; index++) {
      let match = matches[index];
      if (match === undefined || (match && match.index < from))
        match = matches[index] = matchFrom(rules[index].open, this.text, from);
      if (!match || (best && best.index <= match.index) || allows?.(rules[index]) === false) continue;
      best = match;
      bestIndex = index;
    }
    return best && { rule: rules[bestIndex], match: best };
  }
}
