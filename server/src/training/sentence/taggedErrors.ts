import { readWordModel } from '../../engine/check';
import { keyOf } from '../../engine/lexicon';
import { EditTag, editBetween, markName } from '../../engine/scoring';
import type { ErrorRuleSections } from '../../engine/tables';
import { scan, wholeClusters } from '../../engine/tokens';
import { type LabelledRow, applyEdits } from '../../text/labelledRows';
import { isForHead, proseOf, trainingRows } from '../corpus/errorData';
import { misspellingPairs } from '../errors/compileErrorRules';
import { type Slip, applySlips } from '../errors/slip';
import type { Haste } from '../errors/slipRates';
import { SlipMaker } from '../errors/slips';
import { Random } from '../random';
import type { Stage } from '../stageContext';
import { Sample, type Text, sampledParagraphs } from './sample';
import { readRowNames } from './trainingData';

/**
 * The head cannot see letters, so it is shown no misspellings, and most of all the wrong forms that only context shows.
 * An error comes as often as it is boosted.
 */
const HASTE: Haste = { misspellings: 0, others: 0.9, spaces: 0.1, wellKnown: 0.3, grammar: 2.5, garbled: 0 };
/** The share of the sampled paragraphs that errors are planted in. */
const PLANTED_SHARE = 0.85;
/** Each real sentence is shown so often, among so many times as many planted ones. */
const REAL = { repeats: 3, planted: 2 };

function namesIn(text: string, start: number, end: number): { names: string[]; starts: number[] } {
  const names: string[] = [];
  const starts: number[] = [];
  scan(
    text,
    { start, end },
    {
      word: (from, to) => void (names.push(keyOf(text.slice(from, to))), starts.push(from)),
      other: (from, _, symbol) => void (names.push(markName(symbol)), starts.push(from)),
    },
  );
  return { names, starts };
}

/** The tags of the tokens that the row's edits change, by their starts. */
function tagsOf({ text, edits }: LabelledRow): Map<number, EditTag> {
  const tags = new Map<number, EditTag>();
  for (const edit of edits) {
    // The cluster after the edit is read too, as it takes the tag of what is missing.
    const { start, end } = wholeClusters(text, { start: edit.start, end: Math.min(text.length, edit.end + 1) });
    const mended = text.slice(start, edit.start) + edit.fix + text.slice(edit.end, end);
    const { names, starts } = namesIn(text, start, end);
    const { at, tag } = editBetween(names, namesIn(mended, 0, mended.length).names);
    if (at < starts.length) tags.set(starts[at], tag);
  }
  return tags;
}

/** Those of the slips that leave a word between each other, in order. */
function apart(text: string, slips: Iterable<Slip>): Slip[] {
  const kept: Slip[] = [];
  for (const slip of [...slips].sort((a, b) => a.start - b.start)) {
    const last = kept.at(-1);
    if (!last || (slip.start > last.end && text.slice(last.end, slip.start).trim() !== '')) kept.push(slip);
  }
  return kept;
}

/** Writes the two texts that the head learns from: one with planted errors, and one with real errors too. */
export const writeSentenceErrors: Stage = (stage) => {
  const { corpus, model, work, report } = stage;
  const random = new Random(4);
  const tables = readWordModel((name) => model.read(name));
  const maker = new SlipMaker(tables, model.read<ErrorRuleSections>('errorRules'), misspellingPairs(corpus), random);
  const sample = new Sample();
  for (const paragraph of sampledParagraphs(corpus, random)) {
    if (random.next() >= PLANTED_SHARE) continue;
    const row = applySlips(paragraph, apart(paragraph, maker.slipsIn(paragraph, HASTE)));
    sample.add(row.text, tagsOf(row));
  }
  const planted = random.shuffle([...new Array(sample.sentences).keys()]);

  for (const row of trainingRows(corpus).filter(isForHead)) {
    const text = proseOf(row);
    sample.add(text, tagsOf({ ...row, text }));
    sample.add(applyEdits(text, row.edits));
  }
  const real = [...new Array(sample.sentences).keys()].slice(planted.length);
  const mixed = Array.from({ length: REAL.repeats }, (_, round) => {
    const size = REAL.planted * real.length;
    return random.shuffle([...real, ...planted.slice(Math.max(0, planted.length - (round + 1) * size)).slice(0, size)]);
  }).flat();

  const rowsByName = new Map(readRowNames(stage).map((name, row) => [name, row]));
  for (const [name, sentences] of Object.entries({ plantedErrors: planted, realErrors: mixed })) {
    const text = sample.text(sentences, rowsByName);
    const counts = new Map<EditTag, number>();
    for (const tag of text.tags) if (tag !== EditTag.Keep) counts.set(tag, (counts.get(tag) ?? 0) + 1);
    const rates = [...counts].map(
      ([tag, count]) => `${EditTag[tag]} ${((1000 * count) / text.tags.length).toFixed(1)}`,
    );
    report(`${name} has ${text.tags.length} tokens, and in 1,000 of them: ${rates.join(', ')}`);
    work.write<Text>(name, text);
  }
};
