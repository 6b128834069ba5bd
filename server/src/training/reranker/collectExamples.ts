import type { LexiconSections } from '../../engine/lexicon';
import { readTables } from '../../engine/check';
import { DEFAULT_OPTIONS } from '../../engine/options';
import type { ErrorRuleSections } from '../../engine/tables';
import { Spellings } from '../../engine/candidates';
import { type LabelledRow, applyEdits } from '../../text/labelledRows';
import { trainingRows } from '../corpus/errorData';
import { misspellingPairs } from '../errors/compileErrorRules';
import { Random } from '../random';
import type { Stage } from '../stageContext';
import { ExampleCollector } from './exampleCollector';
import { type ExampleSections, packExamples } from './examples';
import { JargonCollector } from './jargon';
import { RepetitionCounter } from './repetition';
import { SlipMaker, applySlip } from '../errors/slips';

/** These sources are large, full of rare terms and little like what people write in an editor, so only a share of each is used. */
const SAMPLED = { sources: /wikipedia|biomedical/, share: 0.35 };
/** So that the reranker does not take text that is thick with errors for jargon, a share of the paragraphs is also shown so. */
const SLOPPY = { share: 0.05, weight: 0.12 };
/**
 * The errors that each kind of text still holds, for each that a typist makes. An unlisted word in unedited text is too often
 * a misspelling to be called right, and unedited technical text has too many errors of every kind.
 */
const UNMARKED = {
  edited: { listed: 0.04, doubtful: 0.02 },
  technical: { listed: 0.15, doubtful: 0.03 },
  unedited: { listed: 0.5 },
};
/** The corpus's general text is books and articles, with far more rare words for each slip than letters and notes have. */
const EVERYDAY_HASTE = 2.5;
/** Each real error stands for this many, beside the generated ones. */
const REAL_ERROR_WEIGHT = 1.5;
/** Characters kept on each side of a generated error: about as far as the parser remembers. */
const SURROUNDINGS = 140;

/** Inline code becomes what the prose layer would make of it, padded so that offsets stay. */
const proseOf = ({ text, languageId }: LabelledRow): string =>
  languageId ? text.replace(/`[^`]+`/g, (code) => '\uFFFC'.repeat(code.length)) : text;

export const collectExamples: Stage = ({ corpus, model, work, report }) => {
  const tables = readTables((name) => model.read(name));
  const random = new Random(1);
  const pairs = misspellingPairs(corpus);
  const misspellings = new Set(pairs.map(({ typed }) => typed));
  const slips = new SlipMaker(tables, model.read<ErrorRuleSections>('errorRules'), pairs, random);
  const examples = new ExampleCollector(tables, misspellings, random);
  const jargon = new JargonCollector(tables, model.read<LexiconSections>('lexicon'), misspellings, random);
  const repetitions = new RepetitionCounter(tables.lexicon, new Spellings(tables, DEFAULT_OPTIONS));

  for (const { name, edited, technical, heldOut } of corpus.prose()) {
    repetitions.add(heldOut);
    if (technical) for (const paragraph of heldOut) jargon.add(paragraph);
    if (!edited && technical) continue;
    for (const paragraph of heldOut) {
      if (SAMPLED.sources.test(name) && random.next() > SAMPLED.share) continue;
      examples.addRight(paragraph, !edited ? UNMARKED.unedited : technical ? UNMARKED.technical : UNMARKED.edited);
      if (random.next() < SLOPPY.share) {
        const { text, edits } = slips.sloppy(paragraph.slice(0, 3 * SURROUNDINGS));
        for (const edit of edits) examples.addWrong(text, edit, SLOPPY.weight, 0);
      }
      for (const slip of slips.slipsIn(paragraph, technical ? 1 : EVERYDAY_HASTE)) {
        const from = Math.max(0, slip.start - SURROUNDINGS);
        const { text, edits } = applySlip(paragraph.slice(from, slip.end + SURROUNDINGS), {
          ...slip,
          start: slip.start - from,
          end: slip.end - from,
        });
        examples.addWrong(text, edits[0], slip.weight);
      }
    }
  }
  for (const row of trainingRows(corpus)) {
    const text = proseOf(row);
    for (const edit of row.edits) examples.addWrong(text, edit, REAL_ERROR_WEIGHT);
    examples.addRight(applyEdits(text, row.edits), UNMARKED.technical);
  }

  const repetition = repetitions.logOdds();
  report(`repeating a spelling moves its log odds by ${[...repetition].map((odds) => odds.toFixed(1)).join(', ')}`);
  work.write<ExampleSections>('examples', {
    listed: packExamples(examples.listed),
    doubtful: packExamples([...examples.doubtful, ...jargon.examples]),
    repetition,
  });
};
