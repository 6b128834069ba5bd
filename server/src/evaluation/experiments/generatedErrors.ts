import { DAMERAU_SHARES, type DamerauError, areNeighbours, withError } from '../../engine/candidates';
import type { ErrorRuleSections } from '../../engine/tables';
import { misspellingPairs } from '../../training/errors/compileErrorRules';
import { type Random, WeightedSampler } from '../../training/random';
import { applySlips } from '../../training/errors/slip';
import { SlipMaker } from '../../training/errors/slips';
import type { LabelledEdit, LabelledRow } from '../../text/labelledRows';
import type { ExperimentContext } from './experiment';
import { unseenSentences } from './material';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

export function samplerOf<T extends string>(weights: Record<T, number>): WeightedSampler<T> {
  const sampler = new WeightedSampler<T>();
  for (const item of Object.keys(weights) as T[]) sampler.add(item, weights[item]);
  return sampler;
}

const SIMPLE_ERRORS = samplerOf<DamerauError>(DAMERAU_SHARES);

/** Makes one simple error in a word of two or more different letters. A stray letter comes from an adjacent key. */
export function mistype(word: string, random: Random): string {
  const at = random.below(word.length);
  const near = LETTERS.filter((letter) => areNeighbours('QWERTY', letter, word[at]));
  const typed = withError(word, SIMPLE_ERRORS.draw(random), at, near[random.below(near.length)] ?? word[at]);
  return typed === word ? mistype(word, random) : typed;
}

/**
 * Carter's channel: each character, spaces too, meets a simple error at this rate. A stray character is drawn from
 * `source`.
 */
export function throughChannel(clean: string, rate: number, source: string, random: Random): LabelledRow {
  const edits: LabelledEdit[] = [];
  let text = '';
  // An error at a space ties the clusters on both sides into one edit.
  let [meant, typed] = ['', ''];
  const endCluster = (): void => {
    if (typed !== meant)
      edits.push({ start: text.length, end: text.length + typed.length, fix: meant, kind: 'generated' });
    text += typed;
    [meant, typed] = ['', ''];
  };
  for (let i = 0; i < clean.length; i++) {
    const error = random.next() < rate ? SIMPLE_ERRORS.draw(random) : undefined;
    if (!error && clean[i] === ' ') {
      endCluster();
      text += ' ';
      continue;
    }
    const sent = error === 'transposition' ? clean.slice(i, ++i + 1) : clean[i];
    meant += sent;
    typed += error ? withError(sent, error, 0, source[random.below(source.length)]) : sent;
  }
  endCluster();
  return { text, edits };
}

/** Unseen sentences with one error each, of every kind, made by the model's own learnt rules and rates. */
export function learntErrors({ model, modelFiles, corpus, random }: ExperimentContext): LabelledRow[] {
  const maker = new SlipMaker(
    model,
    modelFiles.read<ErrorRuleSections>('errorRules'),
    misspellingPairs(corpus),
    random,
  );
  return unseenSentences(corpus).flatMap((sentence) => {
    const slips = random.shuffle([...maker.slipsIn(sentence), ...maker.keySlipsIn(sentence)]);
    return slips
      .slice(0, 1)
      .map((slip) => applySlips(sentence, [slip]))
      .filter(({ text }) => text !== sentence);
  });
}
