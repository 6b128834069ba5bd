import type { Paradigm } from '../lexicon/paradigms';

/** How many words each word is always told apart from in training, itself included. */
export const RELATIVES = 6;

const addTo = (groups: Map<string, string[]>, name: string, word: string): void => {
  if (!groups.get(name)?.push(word)) groups.set(name, [word]);
};

/** Each word's family: the forms of one root, the word included. No word is in two. `words` are commonest first. */
export function familiesOf(words: readonly string[], paradigms: readonly Paradigm[]): Map<string, string[]> {
  const ranks = new Map(words.map((word, rank) => [word, rank]));
  const rankOf = (word = ''): number => ranks.get(word) ?? Infinity;
  const roots = new Map(words.filter((word) => word.endsWith("'s")).map((word) => [word, word.slice(0, -2)]));
  for (const { root, inflections } of paradigms) {
    for (const { form } of inflections)
      if (form !== root && rankOf(root) < rankOf(roots.get(form))) roots.set(form, root);
  }
  const byRoot = new Map<string, string[]>();
  for (const word of words) {
    // A root may be a form in its turn: "buildings", "building", "build".
    const root = roots.get(word) ?? word;
    addTo(byRoot, roots.get(root) ?? root, word);
  }
  return new Map(
    [...byRoot.values()].flatMap((forms) =>
      forms.map((word, i): [string, string[]] => [word, i < RELATIVES ? forms.slice(0, RELATIVES) : [word]]),
    ),
  );
}

/** For each word, those that are the same once a letter is dropped from either or both, commonest first. */
export function lookalikesOf(words: readonly string[]): Map<string, string[]> {
  const ranks = new Map(words.map((word, rank) => [word, rank]));
  const stubsOf = (word: string): string[] => [word, ...[...word].map((_, i) => word.slice(0, i) + word.slice(i + 1))];
  const byStub = new Map<string, string[]>();
  for (const word of words) for (const stub of stubsOf(word)) addTo(byStub, stub, word);
  return new Map(
    words.map((word) => [
      word,
      stubsOf(word)
        .flatMap((stub) => byStub.get(stub) ?? [])
        .sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0)),
    ]),
  );
}
