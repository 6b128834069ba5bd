import { readKnowledge } from '../../engine/model/model';
import type { ErrorRuleSections } from '../../engine/recovery/errorRules';
import type { VerdictSections } from '../../engine/verdict/verdict';
import { type LabelledRow, applyEdits } from '../../evaluation/rows';
import { trainingRows } from '../corpus/errorData';
import { misspellingPairs } from '../errors/compileErrorRules';
import { Random } from '../random';
import type { Stage } from '../workshop';
import { type Example, ExampleCollector } from './examples';
import { RepetitionCounter } from './repetition';
import { ScorerLearner } from './scorerLearner';
import { SlipMaker, applySlip } from './slips';

/** Wikipedia is a third of the corpus but little like what people write in an editor, so only this share of it is used. */
const WIKIPEDIA_SHARE = 0.4;
/** Each real error stands for this many, beside the generated ones. */
const REAL_ERROR_WEIGHT = 1;
/** Characters kept on each side of a generated error: more than any purview. */
const SURROUNDINGS = 200;

/** Inline code becomes what the prose layer would make of it, padded so that offsets stay. */
const proseOf = ({ text, languageId }: LabelledRow): string => (languageId ? text.replace(/`[^`]+`/g, (code) => '\uFFFC'.repeat(code.length)) : text);

export const trainVerdict: Stage = ({ corpus, model, report }) => {
  const knowledge = readKnowledge((name) => model.read(name));
  const random = new Random(1);
  const pairs = misspellingPairs(corpus);
  const misspellings = new Set(pairs.map(({ typed }) => typed));
  const slips = new SlipMaker(knowledge, model.read<ErrorRuleSections>('errorRules'), pairs, random);
  const examples = new ExampleCollector(knowledge, misspellings, random);
  const repetitions = new RepetitionCounter(knowledge.lexicon, misspellings);

  for (const { name, edited, heldOut } of corpus.prose()) {
    repetitions.add(heldOut, edited);
    for (const paragraph of heldOut) {
      if (name.includes('wikipedia') && random.next() > WIKIPEDIA_SHARE) continue;
      // An unlisted word in unedited text is too often a real misspelling to be called right.
      examples.addRight(paragraph, { listed: 1, doubtful: edited ? 1 : 0 });
      for (const slip of slips.slipsIn(paragraph)) {
        const from = Math.max(0, slip.start - SURROUNDINGS);
        const { text, edits } = applySlip(paragraph.slice(from, slip.end + SURROUNDINGS), { ...slip, start: slip.start - from, end: slip.end - from });
        examples.addWrong(text, edits[0], slip.weight);
      }
    }
  }
  for (const row of trainingRows(corpus)) {
    const text = proseOf(row);
    for (const edit of row.edits) examples.addWrong(text, edit, REAL_ERROR_WEIGHT);
    examples.addRight(applyEdits(text, row.edits), { listed: 1, doubtful: 1 });
  }

  const learn = (name: string, chosen: Example[]): Float32Array =>
    new ScorerLearner(chosen, random).learn((loss) => report(`${chosen.length} ${name} words, loss ${loss.toFixed(4)}`));
  const repetition = repetitions.logOdds();
  report(`repeating a spelling moves its log odds by ${[...repetition].map((odds) => odds.toFixed(1)).join(', ')}`);
  model.write<VerdictSections>('verdict', { listed: learn('listed', examples.listed), doubtful: learn('doubtful', examples.doubtful), repetition });
};
