import {
  type Affix,
  type CategorySet,
  type MorphologyData,
  type SpellingRule,
  SpellingRules,
  categorySet,
  isCategory,
} from '../../engine/lexicon';
import { ruleLines } from '../stageContext';

export interface RegularMorphology extends Omit<MorphologyData, 'irregular'> {
  readonly massNouns: readonly string[];
}

function parseCategories(names: string[]): CategorySet {
  const unknown = names.find((name) => !isCategory(name));
  if (unknown) throw new Error(`The morphology names an unknown category: ${unknown}`);
  return categorySet(...names.filter(isCategory));
}

/** Reads the notation of `server/rules/morphology.txt`. The affixes have no costs yet. */
export function parseMorphology(text: string): RegularMorphology {
  const sets = new Map([
    ['*', ''],
    ['#', '$'],
  ]);
  const context = (pattern: string): string =>
    [...pattern].map((character) => sets.get(character) ?? character).join('');
  const letters = (field: string): string => field.replace('_', '');
  const rules: SpellingRule[] = [];
  const affixes: Affix[] = [];
  const particles: string[] = [];
  const massNouns: string[] = [];
  for (const [kind, name, ...fields] of ruleLines(text)) {
    if (kind === 'particles' || kind === 'mass') (kind === 'mass' ? massNouns : particles).push(name, ...fields);
    else if (kind === 'set') sets.set(name, `[${fields[0]}]`);
    else if (kind === 'rule') {
      const [left, lexical, , surface, right, optional] = fields;
      rules.push({
        left: context(left),
        lexical: letters(lexical),
        surface: letters(surface),
        right: context(right),
        optional: optional === 'optional',
      });
    } else if (kind === 'prefix' || kind === 'suffix' || kind === 'inflection') {
      const arrow = kind === 'prefix' ? fields.length : fields.indexOf('→');
      affixes.push({
        kind,
        letters: name,
        from: parseCategories(fields.slice(0, arrow)),
        to: parseCategories(fields.slice(arrow + 1)),
        cost: 0,
      });
    } else throw new Error(`The morphology has a line of an unknown kind: ${kind}`);
  }
  return { rules, affixes, particles, massNouns };
}

/**
 * Each affix costs by the share of roots that take it. Forms that the rules reach, and that lack categories, get them.
 */
export function applyMorphology(
  morphology: RegularMorphology,
  categories: Map<string, CategorySet>,
): RegularMorphology {
  const spelling = new SpellingRules(morphology.rules);
  const listed = new Map(categories);
  const affixes = morphology.affixes.map((affix) => {
    let roots = 0;
    let taken = 0;
    for (const [root, set] of listed) {
      if (!(set & affix.from) || root.length < 3) continue;
      const forms = (affix.kind === 'prefix' ? [affix.letters + root] : spelling.join(root, affix.letters)).filter(
        (form) => listed.has(form),
      );
      roots++;
      if (forms.length > 0) taken++;
      for (const form of forms.filter((form) => listed.get(form) === 0)) {
        categories.set(form, (categories.get(form) ?? 0) | (affix.to || set & affix.from));
      }
    }
    return { ...affix, cost: Number(Math.log((roots + 1) / (taken + 1)).toFixed(1)) };
  });
  return { ...morphology, affixes };
}
