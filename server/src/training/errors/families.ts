import { NO_WORD, WordFlag } from '../../engine/tables';
import type { Lexicon } from '../../engine/lexicon';
import { readParadigms } from '../lexicon/paradigms';
import { type StageContext, ruleLines } from '../stageContext';

/** Words that a writer may type for one another, though no error rule links them. */
export interface Family {
  readonly name: string;
  readonly words: readonly number[];
}

export const WELL_KNOWN_FAMILY = 'well known';
/** The families with these names hold the forms of one word. */
export const FORM_FAMILY = /^(?:number|form|person|irregular)/;

/** The families of `server/rules/confusions.txt`. A member is a word and its reminder, which may be empty. */
export const readWellKnown = ({ rules }: StageContext): [word: string, reminder: string][][] =>
  ruleLines(rules('confusions.txt')).map((fields) =>
    fields
      .join(' ')
      .split(' | ')
      .map((member) => [member.split(' ')[0], member.split(' ').slice(1).join(' ')]),
  );

/** By word: its families in the two rule files, and that of its root's irregular forms. */
export function readFamilies(stage: StageContext, lexicon: Lexicon): Map<number, Family[]> {
  const { corpus, rules } = stage;
  const wellKnown = readWellKnown(stage).map((members) => [WELL_KNOWN_FAMILY, ...members.map(([word]) => word)]);
  const irregular = readParadigms(corpus)
    .filter(({ inflections }) => inflections.some(({ form }) => !/(?:ed|ing|er|est|[^e]s|[^s]es)$/.test(form)))
    .map(({ root, part, inflections }) => [`irregular ${part}`, root, ...inflections.map(({ form }) => form)]);
  const families = new Map<number, Family[]>();
  for (const [name, ...keys] of [...wellKnown, ...ruleLines(rules('families.txt')), ...irregular]) {
    const words = keys
      .map((key) => lexicon.graph.wordAt(key))
      .filter((word) => word !== NO_WORD && lexicon.has(word, WordFlag.Listed));
    for (const word of words) families.set(word, [...(families.get(word) ?? []), { name, words }]);
  }
  return families;
}
