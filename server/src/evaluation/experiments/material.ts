// The text and the real errors that experiments measure on. The model has counted none of it.
import { type Token, isWord, tokenise } from '../../engine/tokens';
import { NO_WORD } from '../../engine/tables';
import { type Lexicon, keyOf } from '../../engine/lexicon';
import type { Corpus } from '../../training/corpus/corpus';
import { type ErrorPair, pairsOf } from '../../training/corpus/errorData';
import { type LabelledRow, parseRows } from '../../text/labelledRows';
import type { ExperimentContext } from './experiment';

const BIRKBECK_SAMPLE = 4000;

const devRows = (corpus: Corpus, name: string): LabelledRow[] =>
  parseRows(corpus.lines(`errors/dev/${name}.jsonl`), `errors/dev/${name}.jsonl`);

export const realErrors = (corpus: Corpus): LabelledRow[] =>
  ['commits', 'web'].flatMap((name) => devRows(corpus, name));

/** Whole sentences, with no markup or code in them. */
export function sentencesIn(paragraphs: readonly string[]): string[] {
  return paragraphs
    .flatMap((paragraph) => paragraph.split(/(?<=\p{Ll}{3}[.?!]) +(?=\p{Lu})/u))
    .filter((sentence) => /^[A-Z][\w,;:'’-]* [\w ,;:'’()-]+[.?!]$/.test(sentence));
}

/** No stage of training has seen these rows. */
export const unseenSentences = (corpus: Corpus): string[] => [
  ...new Set(sentencesIn(devRows(corpus, 'clean').map(({ text }) => text))),
];

export const isListed = (lexicon: Lexicon, { word, shape }: Token): boolean =>
  word !== NO_WORD && lexicon.isListed(word, shape);

/** The papers' texts held no word that their lexicons lacked. */
export const isInLexicon = (lexicon: Lexicon, sentence: string): boolean =>
  tokenise(lexicon, sentence).every((token) => !isWord(token) || isListed(lexicon, token));

/** The errors, as keys, in which one word that is not accepted outright stands for one that the lexicon has. */
export function nonWordPairs(lexicon: Lexicon, pairs: readonly ErrorPair[]): ErrorPair[] {
  const isAccepted = (key: string): boolean => tokenise(lexicon, key).every((token) => isListed(lexicon, token));
  return pairs
    .map(({ typed, meant }) => ({ typed: keyOf(typed), meant: keyOf(meant) }))
    .filter(
      ({ typed, meant }) =>
        /^[a-z']+$/.test(typed) && typed !== meant && !isAccepted(typed) && lexicon.graph.wordAt(meant) !== NO_WORD,
    );
}

export const realPairs = ({ model, corpus }: ExperimentContext): ErrorPair[] =>
  nonWordPairs(model.lexicon, pairsOf(realErrors(corpus), 'nonword'));

export function birkbeckPairs({ model, corpus, random }: ExperimentContext): ErrorPair[] {
  const pairs = corpus
    .lines('errors/pairs/evaluation-only/birkbeck.tsv')
    .map((line) => line.split('\t'))
    .map(([typed, meant = '']) => ({ typed, meant }));
  return random.shuffle(nonWordPairs(model.lexicon, pairs)).slice(0, BIRKBECK_SAMPLE);
}
