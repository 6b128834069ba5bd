import { SpellingRules, categorySet } from '../../engine/lexicon';
import type { RegularMorphology } from './morphologyRules';
import type { Paradigm } from './paradigms';

const VERB_FORMS = categorySet('VBD', 'VBG');

/** For each form that the rules would wrongly make of a word `inUse`, the forms that the word has instead. */
export function irregularForms(
  paradigms: readonly Paradigm[],
  { rules, affixes, particles, massNouns }: RegularMorphology,
  inUse: ReadonlySet<string>,
): Record<string, string[]> {
  const spelling = new SpellingRules(rules);
  const irregular = new Map<string, string[]>();
  const add = (root: string, ending: string, right: readonly string[]): void => {
    const regular = spelling.join(root, ending);
    if (right.length === 0 || right.some((form) => regular.includes(form))) return;
    for (const form of new Set([...regular, root + ending]))
      if (!inUse.has(form)) irregular.set(form, [...new Set([...(irregular.get(form) ?? []), ...right])]);
  };
  for (const { root, part, inflections } of paradigms.filter((paradigm) => inUse.has(paradigm.root))) {
    for (const { letters, to } of affixes.filter(({ kind }) => kind === 'inflection')) {
      const real = inflections
        .filter(({ form, categories }) => categorySet(...categories) & to && inUse.has(form))
        .map(({ form }) => form);
      add(root, letters, real);
      if (part !== 'V' || !(to & VERB_FORMS)) continue;
      for (const particle of particles) {
        const noun = root + particle;
        // A compound that has a form of its own, as "outputting" is, is a verb too.
        if (inUse.has(noun) && inUse.has(particle) && !spelling.join(noun, letters).some((form) => inUse.has(form)))
          add(
            noun,
            letters,
            real.map((form) => `${form} ${particle}`),
          );
      }
    }
  }
  for (const noun of massNouns.filter((mass) => inUse.has(mass)))
    for (const plural of spelling.join(noun, 's')) irregular.set(plural, [noun]);
  return Object.fromEntries(irregular);
}
