// Carter's material: short sentences sent through a noisy channel, and the lattices that they give.
import { DEFAULT_OPTIONS, type EngineOptions, type Model } from '../../engine';
import { purviewsOf, sentencesOf, tokenise } from '../../engine/tokens';
import { CandidateGenerator, type CandidateSet } from '../../engine/candidates';
import { categorised } from '../../training/grammar/sentences';
import type { LabelledRow } from '../../text/labelledRows';
import { countWords } from '../score';
import type { ExperimentContext } from './experiment';
import { throughChannel } from './generatedErrors';
import { isInLexicon, sentencesIn } from './material';

const SENTENCES = 500;
const WORDS = { fewest: 3, most: 10 };
const ERROR_RATE = 0.01;

/** Only spelling correction is in force, the purview holds the whole sentence, and no decoder drops a candidate. */
export const WHOLE_LATTICE: EngineOptions = {
  ...DEFAULT_OPTIONS,
  recovery: ['spelling'],
  decoder: 'none',
  candidates: 30,
  breadth: 31,
  lag: 15,
};

/** Whether the parser covers the text with one segment. */
export function parses({ lexicon, grammar }: Model, text: string): boolean {
  const sentences = sentencesOf(tokenise(lexicon, text), true).filter(({ tokens }) => tokens.length > 1);
  return (
    sentences.length === 1 &&
    grammar.describe(sentences[0].tokens.map((token) => categorised(token, lexicon))).segments.length === 1
  );
}

/** Short sentences in random order, which are kept out of the model's counts and whose words are all listed. */
export function shortSentences({ model, corpus, random }: ExperimentContext): string[] {
  const found: string[][] = [];
  // Carter used the LOB corpus, so only general writing is taken.
  for (const { edited, technical, heldOut } of corpus.prose())
    if (edited && !technical) found.push(sentencesIn(heldOut));
  const isShort = (sentence: string): boolean =>
    countWords(sentence) >= WORDS.fewest && countWords(sentence) <= WORDS.most;
  const sentences = [...new Set(found.flat())].filter(
    (sentence) => isShort(sentence) && isInLexicon(model.lexicon, sentence),
  );
  if (sentences.length === 0) throw new Error('The corpus has no short held-out sentences of edited prose.');
  return random.shuffle(sentences);
}

/**
 * Sends the first 500 of the sentences that parse, or of those that do not, and gives those that the channel changed.
 */
export function corrupt(
  { model, random }: ExperimentContext,
  sentences: readonly string[],
  parsing: boolean,
): { sent: number; rows: LabelledRow[] } {
  const sent = sentences.filter((sentence) => parses(model, sentence) === parsing).slice(0, SENTENCES);
  const source = sent.join(' ');
  return {
    sent: sent.length,
    rows: sent
      .map((sentence) => throughChannel(sentence, ERROR_RATE, source, random))
      .filter(({ edits }) => edits.length > 0),
  };
}

/** Gives the function that lists a text's doubtful words, each with its candidates. */
export function candidateSetsBy(model: Model, options = WHOLE_LATTICE): (text: string) => CandidateSet[] {
  const generator = new CandidateGenerator(model, options);
  return (text) =>
    [...purviewsOf(model.lexicon, text, options)].flatMap(
      (purview) => (generator.status(purview) === 'doubtful' && generator.generate(purview, 'doubtful')) || [],
    );
}
