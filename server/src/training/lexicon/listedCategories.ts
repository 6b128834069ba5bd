import { type Category, type CategorySet, categorySet, isCategory, keyOf } from '../../engine/lexicon';
import type { Corpus } from '../corpus/corpus';
import type { Paradigm } from './paradigms';

type Note = (form: string, ...categories: Category[]) => void;

const PART_OF_SPEECH: Record<string, Category[]> = { A: ['JJ'], v: ['RB'], '!': ['UH'] };
const FOLDED_TAGS: Record<string, Category> = { NNPS: 'NNP', RBR: 'JJR', RBS: 'JJS', PDT: 'DT', WP$: 'WDT' };
/** A tag must be this frequent among a word's tags, as the treebanks hold slips too. */
const TAG_EVIDENCE = { count: 2, share: 0.01 };

function noteInflections(paradigms: readonly Paradigm[], note: Note): void {
  for (const { root, part, inflections } of paradigms) {
    if (part === 'V') note(root, 'VB', 'VBP');
    if (part === 'N') note(root, root === root.toLowerCase() ? 'NN' : 'NNP');
    for (const { form, categories } of inflections) note(form, ...categories);
  }
}

function noteTreebankTags(corpus: Corpus, note: Note): void {
  const tagged = [
    ...corpus
      .lines('tagged/masc.txt')
      .flatMap((line) => line.split(' '))
      .map((pair) => pair.split('_')),
    ...['ewt-train', 'gum', 'pud']
      .flatMap((name) => corpus.lines(`tagged/${name}.conllu`))
      .filter((line) => !line.includes('Typo=Yes'))
      .map((line) => line.split('\t'))
      .filter((fields) => fields.length > 4)
      .map((fields) => [fields[1], fields[4]]),
  ];
  const counts = new Map<string, Map<string, number>>();
  for (const [form, tag] of tagged) {
    const tags = counts.get(keyOf(form)) ?? new Map<string, number>();
    counts.set(keyOf(form), tags.set(tag, (tags.get(tag) ?? 0) + 1));
  }
  for (const [form, tags] of counts) {
    const total = [...tags.values()].reduce((sum, count) => sum + count);
    for (const [tag, count] of tags) {
      const category = FOLDED_TAGS[tag] ?? tag;
      if (
        isCategory(category) &&
        category !== 'POS' &&
        count >= TAG_EVIDENCE.count &&
        count >= total * TAG_EVIDENCE.share
      )
        note(form, category);
    }
  }
}

const CONTRACTION =
  /n't$|'(?:m|re|ve|ll|d)$|^(?:it|he|she|that|there|here|what|who|where|when|how|why|let)'s$|^cannot$/;

/** The categories that the lists and treebanks give each of `keys`; empty where they give none. */
export function listedCategories(
  corpus: Corpus,
  paradigms: readonly Paradigm[],
  keys: readonly string[],
): Map<string, CategorySet> {
  const categories = new Map(keys.map((key) => [key, 0]));
  const note: Note = (form, ...given) => {
    const known = categories.get(keyOf(form));
    if (known !== undefined) categories.set(keyOf(form), known | categorySet(...given));
  };
  noteInflections(paradigms, note);
  for (const line of corpus.lines('lexicon/part-of-speech.txt')) {
    const [form, parts] = line.split('\t');
    if (form !== form.toLowerCase()) continue;
    if (parts.includes('N') && !categories.get(form)) note(form, 'NN');
    note(form, ...[...parts].flatMap((part) => PART_OF_SPEECH[part] ?? []));
  }
  noteTreebankTags(corpus, note);
  for (const key of keys) {
    if (CONTRACTION.test(key)) categories.set(key, categorySet('CONTRACTION'));
    else if (key.endsWith("'s")) categories.set(key, categorySet('POS'));
  }
  return categories;
}
