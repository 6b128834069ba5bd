import { ErrorRuleSections } from '../../engine/tables';
import type { ProseFile } from '../corpus/corpus';
import { trainingRows } from '../corpus/errorData';
import { misspellingPairs } from '../errors/compileErrorRules';
import { SlipMaker, applySlip } from '../errors/slips';
import { Random } from '../random';
import type { StageContext } from '../stageContext';
import { ExampleCollector, type Unmarked } from './exampleCollector';

/**
 * These sources are large, full of rare terms and little like what people write in an editor, so only a share of each
 * is used.
 */
const SAMPLED = { sources: /wikipedia|biomedical/, share: 0.25 };
/**
 * So that the reranker does not take text that is thick with errors for jargon, a share of the paragraphs is also shown
 * so.
 */
const SLOPPY = { share: 0.05, weight: 0.12 };
/**
 * The errors that each kind of text still holds, for each that a typist makes. Forums and chat have too many
 * misspellings and slips of keys to show what is right. A sentence in which one error was mended often holds another.
 */
export const UNMARKED = {
  edited: { listed: 0.04, doubtful: 0.02, keys: 0.01 },
  technical: { listed: 0.1, doubtful: 0.03, keys: 0.03 },
  project: { listed: 0.25, doubtful: 0.1, keys: 0.05 },
  mended: { listed: 0.45, doubtful: 0.3, keys: 0.1 },
  unedited: { listed: 0.5 },
} satisfies Record<string, Unmarked>;
/**
 * What multiplies the rates of generated errors. The corpus's general text is books and articles, with far more rare
 * words for each slip than letters and notes have, and its errors stand for those of learners and children too. In
 * technical text, real errors make up the rest.
 */
const HASTE = {
  everyday: { misspellings: 3.2, others: 3, wellKnown: 2, grammar: 2.5, garbled: 0.2 },
  technical: { misspellings: 0.4, others: 0.4, wellKnown: 0.5, grammar: 1, garbled: 0 },
};
/** What a real error weighs. A sweep mends what a word list finds, so its errors are the easy ones. */
const REAL_WEIGHTS = { slip: 1, sweep: 0.35 };
/** Characters kept on each side of a generated error: about as far as the parser remembers. */
const SURROUNDINGS = 140;

/** One in so many of the projects' held-out paragraphs is kept for calibration. */
export const isForCalibration = (index: number): boolean => index % 4 === 0;

function unmarkedIn({ project, edited, technical }: ProseFile): Unmarked | undefined {
  if (project) return UNMARKED.project;
  if (edited) return technical ? UNMARKED.technical : UNMARKED.edited;
  return technical ? undefined : UNMARKED.unedited;
}

/** Shows the collector the held-out text as it is and with errors planted in it, and then the real errors. */
export function showPassages({ corpus, model }: StageContext, collector: ExampleCollector, random: Random): void {
  const slips = new SlipMaker(
    collector.tables,
    model.read<ErrorRuleSections>('errorRules'),
    misspellingPairs(corpus),
    random,
  );
  for (const file of corpus.prose()) {
    const { name, technical, project, heldOut } = file;
    const unmarked = unmarkedIn(file);
    if (!unmarked) continue;
    const origin = { isComment: project === 'comments', isFromProject: project !== undefined };
    for (const [index, paragraph] of heldOut.entries()) {
      if ((project && isForCalibration(index)) || (SAMPLED.sources.test(name) && random.next() > SAMPLED.share))
        continue;
      collector.addRight({ ...origin, text: paragraph }, unmarked);
      if (!project && random.next() < SLOPPY.share) {
        const { text, edits } = slips.sloppy(paragraph.slice(0, 3 * SURROUNDINGS));
        for (const edit of edits) collector.addWrong({ text }, edit, SLOPPY.weight, { bystanders: 0 });
      }
      for (const slip of slips.slipsIn(paragraph, technical ? HASTE.technical : HASTE.everyday)) {
        // The excerpt keeps the paragraph's register: a short one stays whole, and a long one keeps its first letter.
        const reach = paragraph.length < 3 * SURROUNDINGS ? paragraph.length : SURROUNDINGS;
        const from = Math.max(0, slip.start - reach);
        const opening = from > 0 ? `${paragraph[0]}. ` : '';
        const shift = opening.length - from;
        const moved = { ...slip, start: slip.start + shift, end: slip.end + shift };
        const { text, edits } = applySlip(opening + paragraph.slice(from, slip.end + reach), moved);
        collector.addWrong({ ...origin, text }, edits[0], slip.weight);
      }
    }
  }
  for (const row of trainingRows(corpus))
    collector.addRow(row, row.sweep ? REAL_WEIGHTS.sweep : REAL_WEIGHTS.slip, UNMARKED.mended);
}
