import { type Lexicon, keyOf } from '../lexicon';
import type { EngineOptions, ForbiddenWord } from '../options';
import { NO_WORD } from '../tables';
import { type Purview, scan, textAt } from '../tokens';
import type { Edge } from './edge';

/** Phrases of more tokens are not matched. */
const MAX_PHRASE_LENGTH = 16;

interface Phrase {
  readonly tokens: readonly string[];
  /** Whether this way of writing it is left alone. */
  readonly spares?: (typed: string) => boolean;
  readonly replacements: readonly string[];
  readonly kind: 'phrase' | 'forbidden-word';
}

export interface PhraseMatch extends Omit<Phrase, 'tokens' | 'spares'> {
  /** In characters, from the start of the focus. */
  readonly length: number;
}

const tidy = (text: string): string => text.normalize().replaceAll('’', "'").replace(/\s+/g, ' ');
const fold = (text: string): string => tidy(text).toLowerCase();

function tokensOf(text: string): string[] {
  const tokens: string[] = [];
  const add = (start: number, end: number): void => void tokens.push(fold(text.slice(start, end)));
  scan(text, { start: 0, end: text.length }, { word: add, other: add });
  return tokens;
}

function forbiddenPhrase({ word, suggestions, isExact, exceptions = [] }: ForbiddenWord): Phrase {
  return {
    tokens: tokensOf(word),
    spares: (typed) => (isExact ? tidy(typed) !== tidy(word) : exceptions.map(tidy).includes(tidy(typed))),
    replacements: suggestions,
    kind: 'forbidden-word',
  };
}

/** Carter's phrasal equivalences, and forbidden words, which are phrases matched only as typed. */
export class Phrases {
  /** In tokens. */
  readonly longest: number;
  private readonly byFirstToken = new Map<string, Phrase[]>();
  /** The lexicon's numbers for the first tokens. */
  private readonly firstWords: ReadonlySet<number>;

  constructor(
    private readonly lexicon: Lexicon,
    { phrases, forbiddenWords }: EngineOptions,
  ) {
    const all = [
      ...forbiddenWords.map(forbiddenPhrase),
      ...phrases.map(({ from, to }): Phrase => ({ tokens: tokensOf(from), replacements: [to], kind: 'phrase' })),
    ]
      .filter(({ tokens }) => tokens.length > 0 && tokens.length <= MAX_PHRASE_LENGTH)
      .sort((a, b) => b.tokens.length - a.tokens.length);
    for (const phrase of all)
      this.byFirstToken.set(phrase.tokens[0], [...(this.byFirstToken.get(phrase.tokens[0]) ?? []), phrase]);
    this.longest = all.at(0)?.tokens.length ?? 0;
    this.firstWords = new Set(Array.from(this.byFirstToken.keys(), (token) => lexicon.graph.wordAt(keyOf(token))));
  }

  /**
   * The first token from `from` up to `to` that starts a phrase as it is typed, or else `to`. A phrase that starts with
   * a typo needs no looking for, as the prefilter stops at every doubtful word.
   */
  nextStart({ prose, tokens }: Pick<Purview, 'prose' | 'tokens'>, from: number, to: number): number {
    for (let index = from; index < to && this.longest > 0; index++) {
      const { word, start, end } = tokens[index];
      if (word === NO_WORD ? this.byFirstToken.has(fold(prose.slice(start, end))) : this.firstWords.has(word))
        return index;
    }
    return to;
  }

  /**
   * The longest phrase that starts at the focus, along the typed tokens or the corrections that `edgesAt` gives for
   * one.
   */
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
      if (end === undefined || phrase.spares?.(prose.slice(start, end))) continue;
      const isDone =
        phrase.kind === 'phrase' &&
        phrase.replacements[0].length >= end - start &&
        prose.startsWith(phrase.replacements[0], start);
      if (!isDone) return { length: end - start, replacements: phrase.replacements, kind: phrase.kind };
    }
    return undefined;
  }
}
