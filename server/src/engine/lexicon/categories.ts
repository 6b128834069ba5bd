/** The lexicon's categories: Penn Treebank tags, with a possessive (POS) and a contraction each counted as one word. */
const CATEGORIES = [
  'NN',
  'NNS',
  'NNP',
  'POS',
  'VB',
  'VBP',
  'VBZ',
  'VBD',
  'VBN',
  'VBG',
  'JJ',
  'JJR',
  'JJS',
  'RB',
  'DT',
  'IN',
  'CC',
  'PRP',
  'PRP$',
  'MD',
  'TO',
  'RP',
  'EX',
  'CD',
  'UH',
  'WDT',
  'WP',
  'WRB',
  'CONTRACTION',
] as const;
export type Category = (typeof CATEGORIES)[number];

/** One bit for each of `CATEGORIES`. */
export type CategorySet = number;

export function categorySet(...categories: Category[]): CategorySet {
  return categories.reduce((set, category) => set | (1 << CATEGORIES.indexOf(category)), 0);
}

export function isCategory(name: string): name is Category {
  return (CATEGORIES as readonly string[]).includes(name);
}
