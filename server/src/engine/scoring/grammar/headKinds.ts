/** What head pairs need to know of the names in `server/rules/grammar.txt` and `tags.txt`. */

/** The roles that a clausal rule may give a constituent. The first stands for no role. */
export const ROLES = ['', 'subject', 'predicate', 'relative', 'object'] as const;

/** The kinds of phrase that head pairs tell apart. */
export const Kind = { Other: 0, Noun: 1, Verb: 2, Adjective: 3, Preposition: 4, Adverb: 5, Conjunction: 6 } as const;

const LABELS_OF_KIND: readonly (readonly [kind: number, labels: string])[] = [
  [Kind.Noun, 'Noun Subject Object'],
  [Kind.Verb, 'Verb'],
  [Kind.Adjective, 'Adjective'],
  [Kind.Preposition, 'Preposition Of To For Particle Than'],
  [Kind.Adverb, 'Adverb'],
  [Kind.Conjunction, 'Conjunction And Or'],
];

export function kindOf(label: string): number {
  const [name] = label.split('[');
  return LABELS_OF_KIND.find(([, labels]) => labels.split(' ').includes(name))?.[0] ?? Kind.Other;
}

/** A tag may have several uses, so each is a bit. "More" calls for "than", which answers it, as "then" answers "if". */
export const Use = { Noun: 1, Modifier: 2, Determiner: 4, Calls: 8, Answers: 16 } as const;

const TAGS_OF_USE: readonly (readonly [use: number, tags: string[]])[] = [
  [Use.Noun, 'NN NNS lot rest'.split(' ')],
  [Use.Modifier, 'JJ JJR JJS VBN VBG NN'.split(' ')],
  [Use.Determiner, 'the a each either this that these some no all many much my her one POS'.split(' ')],
  [Use.Calls, 'JJR more rather other if when'.split(' ')],
  [Use.Answers, 'than then'.split(' ')],
];

export const usesOf = (tag: string): number =>
  TAGS_OF_USE.reduce((uses, [use, tags]) => (tags.includes(tag) ? uses | use : uses), 0);
