import { type Usage, type UsageSections, usageKey } from '../../engine/lexicon';
import type { Corpus } from '../corpus/corpus';
import { listedPairs, pairsOf, otherRows } from '../corpus/errorData';
import { GramTableBuilder } from '../gramTableBuilder';
import type { Stage } from '../stageContext';

/** By spelling. Each other source of errors that corrects a spelling counts as one more project that does. */
export function readProjectUsage(corpus: Corpus): Map<string, Usage> {
  const usages = new Map<string, Usage>();
  for (const line of corpus.lines('lexicon/project-usage.tsv')) {
    const [spelling, projects, , corrections] = line.split('\t');
    usages.set(spelling, { projects: Number(projects), corrections: Number(corrections) });
  }
  for (const pairs of [listedPairs(corpus), pairsOf(otherRows(corpus), 'nonword')]) {
    for (const spelling of new Set(pairs.map(({ typed }) => typed.toLowerCase()))) {
      const { projects = 0, corrections = 0 } = usages.get(spelling) ?? {};
      usages.set(spelling, { projects, corrections: corrections + 1 });
    }
  }
  return usages;
}

export const compileProjectUsage: Stage = ({ corpus, model, report }) => {
  const [projects, corrections] = [new GramTableBuilder(), new GramTableBuilder()];
  for (const [spelling, usage] of readProjectUsage(corpus)) {
    const [high, low] = usageKey(spelling);
    projects.add(high, low, usage.projects);
    corrections.add(low, high, usage.corrections);
  }
  report(`${projects.size} spellings`);
  model.write<UsageSections>('projectUsage', { projects: projects.build(), corrections: corrections.build() });
};
