/** A two-level rule at a morpheme boundary. The contexts are regular expressions; see `server/rules/morphology.txt`. */
export interface SpellingRule {
  readonly left: string;
  readonly lexical: string;
  readonly surface: string;
  readonly right: string;
  readonly optional: boolean;
}

const REPEAT = '=';

/** Joins roots to suffixes, and parts them again, by the same rules. */
export class SpellingRules {
  private readonly rules: readonly (SpellingRule & { rootEnd: RegExp; suffixStart: RegExp })[];

  constructor(rules: readonly SpellingRule[]) {
    this.rules = rules.map((rule) => ({
      ...rule,
      rootEnd: new RegExp(`${rule.left}${rule.lexical}$`),
      suffixStart: new RegExp(`^${rule.right}`),
    }));
  }

  /** The ways to spell `root` + `suffix`. */
  join(root: string, suffix: string): string[] {
    const forms: string[] = [];
    for (const { rootEnd, suffixStart, lexical, surface, optional } of this.rules) {
      if (!suffixStart.test(suffix) || !rootEnd.test(root)) continue;
      forms.push(root.slice(0, root.length - lexical.length) + (surface === REPEAT ? root.slice(-1) : surface) + suffix);
      if (!optional) return [...new Set(forms)];
    }
    return [...forms, root + suffix];
  }

  /** The roots that `suffix` would turn into `form`. */
  part(form: string, suffix: string): string[] {
    if (!form.endsWith(suffix)) return [];
    const stem = form.slice(0, -suffix.length);
    const roots = new Set([stem]);
    for (const { suffixStart, lexical, surface } of this.rules) {
      if (suffixStart.test(suffix)) roots.add(stem.slice(0, stem.length - surface.length) + lexical);
    }
    return [...roots].filter((root) => this.join(root, suffix).includes(form));
  }
}
