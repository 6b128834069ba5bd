import type { Lexicon } from '../lexicon';
import type { EngineOptions } from '../options';
import { NO_WORD } from '../tables';
import { type Purview, scan, textAt } from '../tokens';
import type { Edge } from './edge';

/** Phrases of more tokens are not matched. */
const MAX_PHRASE_LENGTH = 16;

interface Phrase {
  readonly tokens: readonly string[];
  readonly replacements: readonly string[];
  readonly kind: 'phrase' | 'forbidden-word';
}

export interface PhraseMatch extends Omit<Phrase, 'tokens'> {
  /** In characters, from the start of the focus. */
  readonly length: number;
}

const fold = (text: string): string => text.normalize().toLowerCase().replaceAll('’', "'");

function tokensOf(text: string): string[] {
  const tokens: string[] = [];
  const add = (start: number, end: number): void => void tokens.push(fold(text.slice(start, end)));
  scan(text, { start: 0, end: text.length }, { word: add, other: add });
  return tokens;
}

/** Carter's phrasal equivalences, and forbidden words, which are phrases matched only as typed. */
export class Phrases {
  /** In tokens. */
  readonly longest: number;
  private readonly byFirstToken = new Map<string, Phrase[]>();

  constructor(
    private readonly lexicon: Lexicon,
    { phrases, forbiddenWords }: EngineOptions,
  ) {
    const all = [
      ...forbiddenWords.map(({ word, suggestions }): Phrase => ({
        tokens: tokensOf(word),
        replacements: suggestions,
        kind: 'forbidden-word',
      })),
      ...phrases.map(({ from, to }): Phrase => ({ tokens: tokensOf(from), replacements: [to], kind: 'phrase' })),
    ]
      .filter(({ tokens }) => tokens.length > 0 && tokens.length <= MAX_PHRASE_LENGTH)
      .sort((a, b) => b.tokens.length - a.tokens.length);
    for (const phrase of all)
      this.byFirstToken.set(phrase.tokens[0], [...(this.byFirstToken.get(phrase.tokens[0]) ?? []), phrase]);
    this.longest = all.at(0)?.tokens.length ?? 0;
  }

  /** The longest phrase that starts at the focus, along the typed tokens or the corrections that `edgesAt` gives for one. */
  at(purview: Purview, edgesAt: (index: number) => readonly Edge[]): PhraseMatch | undefined {
    const { focus, tokens, prose } = purview;
    const readings = (index: number, asTyped: boolean): { words: string[]; to: number }[] => [
      { words: [fold(textAt(purview, index))], to: index + 1 },
      ...(asTyped ? [] : edgesAt(index)).map(({ terms, to }) => ({
        words: terms.map(({ word, spelling }) =>
          word === NO_WORD ? fold(spelling ?? '') : this.lexicon.graph.keyOf(word),
        ),
        to,
      })),
    ];
    const endOf = (phrase: Phrase, matched: number, index: number): number | undefined => {
      if (matched === phrase.tokens.length) return tokens[index - 1].end;
      if (index >= tokens.length) return undefined;
      return readings(index, phrase.kind === 'forbidden-word')
        .filter(({ words }) => words.every((word, i) => word === phrase.tokens[matched + i]))
        .map(({ words, to }) => endOf(phrase, matched + words.length, to))
        .find((end) => end !== undefined);
    };

    const { start } = tokens[focus];
    for (const phrase of readings(focus, false).flatMap(({ words }) => this.byFirstToken.get(words[0]) ?? [])) {
      const end = endOf(phrase, 0, focus);
      if (end === undefined) continue;
      const isDone =
        phrase.kind === 'phrase' &&
        phrase.replacements[0].length >= end - start &&
        prose.startsWith(phrase.replacements[0], start);
      if (!isDone) return { length: end - start, replacements: phrase.replacements, kind: phrase.kind };
    }
    return undefined;
  }
}
