/** A two-level rule at a morpheme boundary. The contexts are regular expressions; see `server/rules/morphology.txt`. */
export interface SpellingRule {
  readonly left: string;
  readonly lexical: string;
  readonly surface: string;
  readonly right: string;
  readonly optional: boolean;
}

type CompiledRule = SpellingRule & { readonly rootEnd: RegExp; readonly suffixStart: RegExp };

const REPEAT = '=';

/** Joins roots to suffixes, and parts them again, by the same rules. */
export class SpellingRules {
  private readonly rules: readonly CompiledRule[];
  private readonly bySuffix = new Map<string, readonly CompiledRule[]>();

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
    for (const { rootEnd, lexical, surface, optional } of this.rulesFor(suffix)) {
      if (!rootEnd.test(root)) continue;
      forms.push(
        root.slice(0, root.length - lexical.length) + (surface === REPEAT ? root.slice(-1) : surface) + suffix,
      );
      if (!optional) return [...new Set(forms)];
    }
    return [...forms, root + suffix];
  }

  /** The roots that `suffix` would turn into `form`. */
  part(form: string, suffix: string): string[] {
    return this.possibleRoots(form, suffix).filter((root) => this.join(root, suffix).includes(form));
  }

  /** Those of `part`, and some that the rules' contexts rule out. This is much quicker. */
  possibleRoots(form: string, suffix: string): string[] {
    if (!form.endsWith(suffix)) return [];
    const stem = form.slice(0, -suffix.length);
    const roots = [stem];
    for (const { lexical, surface } of this.rulesFor(suffix)) {
      if (surface === REPEAT ? stem.at(-1) !== stem.at(-2) : !stem.endsWith(surface)) continue;
      const root = stem.slice(0, stem.length - surface.length) + lexical;
      if (!roots.includes(root)) roots.push(root);
    }
    return roots;
  }

  private rulesFor(suffix: string): readonly CompiledRule[] {
    const rules = this.bySuffix.get(suffix) ?? this.rules.filter(({ suffixStart }) => suffixStart.test(suffix));
    this.bySuffix.set(suffix, rules);
    return rules;
  }
}
