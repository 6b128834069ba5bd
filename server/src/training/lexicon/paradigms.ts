import type { Category } from '../../engine/lexicon';
import type { Corpus } from '../corpus/corpus';

export interface Paradigm {
  readonly root: string;
  /** Noun, verb, or adjective. */
  readonly part: string;
  readonly inflections: readonly { readonly form: string; readonly categories: Category[] }[];
}

/**
 * AGID gives the inflections of each part of speech in a fixed order. A verb has a slot for its participle only if that
 * differs.
 */
const SLOTS: Record<string, Category[][] | undefined> = {
  N1: [['NNS']],
  A2: [['JJR'], ['JJS']],
  V3: [['VBD', 'VBN'], ['VBG'], ['VBZ']],
  V4: [['VBD'], ['VBN'], ['VBG'], ['VBZ']],
};
const DOUBTFUL_FORM = /[!?~]| 2/;

export function readParadigms(corpus: Corpus): Paradigm[] {
  return corpus.lines('lexicon/infl.txt').flatMap((line) => {
    const [, root, part, rest] = /^(\S+) ([NVA]): (.*)$/.exec(line) ?? [];
    if (!root || root === 'be') return [];
    const slots = rest.replace(/ \{.*?\}/g, '').split(' | ');
    const inflections = (SLOTS[part + slots.length] ?? []).flatMap((categories, slot) =>
      slots[slot]
        .split(', ')
        .filter((form) => !DOUBTFUL_FORM.test(form))
        .map((form) => ({ form: form.replace(/[< ].*/, ''), categories })),
    );
    return [{ root, part, inflections }];
  });
}
