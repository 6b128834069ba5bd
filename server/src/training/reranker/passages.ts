import type { SetKind } from '../../engine/candidates';
import { ErrorRuleSections } from '../../engine/tables';
import { type LabelledRow, applyEdits } from '../../text/labelledRows';
import { shifted } from '../../text/span';
import type { Corpus, ProseFile } from '../corpus/corpus';
import { proofreadRows, trainingRows } from '../corpus/errorData';
import { misspellingPairs } from '../errors/compileErrorRules';
import { type Slip, applySlips } from '../errors/slip';
import { SlipMaker } from '../errors/slips';
import { Random } from '../random';
import type { StageContext } from '../stageContext';
import { type ExampleCollector, type Passage, passageOf } from './exampleCollector';
import { FOLDS, NO_FOLD, type Origin } from './examples';

/**
 * These sources are large, full of rare terms and little like what people write in an editor, so only a share of each
 * is used.
 */
const SAMPLED: readonly (readonly [sources: RegExp, share: number])[] = [
  [/wikipedia|biomedical/, 0.2],
  [/windows|dotnet|mdn|fiction|project/, 0.5],
];
/**
 * So that the reranker does not take text that is thick with errors for jargon, a share of the paragraphs is also shown
 * so.
 */
const SLOPPY = { share: 0.05, weight: 0.12 };
/**
 * What multiplies the rates of generated errors. The corpus's general text is books and articles, with far more rare
 * words for each slip than letters and notes have, and its errors stand for those of learners and children too. In
 * technical text, real errors make up the rest.
 */
const HASTE = {
  everyday: { misspellings: 3.2, others: 3, spaces: 1, wellKnown: 2, grammar: 2, garbled: 0.2 },
  technical: { misspellings: 0.4, others: 0.4, spaces: 1, wellKnown: 0.5, grammar: 1.5, garbled: 0 },
};
/** What a real error weighs. A sweep mends what a word list finds, so its errors are the easy ones. */
const REAL_WEIGHTS = { slip: 1, sweep: 0.35 };
/** Characters kept on each side of a generated error: about as far as the parser remembers. */
const SURROUNDINGS = 140;

/** Forums and chat have too many misspellings and slips of keys to show what is right. */
const RIGHT_IN_UNEDITED: readonly SetKind[] = ['listed', 'compound'];

function originOf({ project, edited, technical }: ProseFile): Origin | undefined {
  if (project) return 'project';
  if (edited) return technical ? 'technical' : 'edited';
  return technical ? undefined : 'unedited';
}

/** The proofread paragraphs, each in the fold of its project. */
export function proofreadPassages(corpus: Corpus): { passage: Passage; row: LabelledRow }[] {
  const rows = proofreadRows(corpus);
  const sources = [...new Set(rows.map(({ source }) => source))];
  return rows.map((row) => ({ row, passage: passageOf(row, 'proofread', sources.indexOf(row.source) % FOLDS) }));
}

/** Shows a slip in an excerpt of the paragraph. */
function showSlip(collector: ExampleCollector, passage: Passage, slip: Slip): void {
  const paragraph = passage.text;
  // The excerpt keeps the paragraph's register: a short one stays whole, and a long one keeps its first letter.
  const reach = paragraph.length < 3 * SURROUNDINGS ? paragraph.length : SURROUNDINGS;
  const from = Math.max(0, slip.start - reach);
  const opening = from > 0 ? `${paragraph[0]}. ` : '';
  const { text, edits } = applySlips(opening + paragraph.slice(from, slip.end + reach), [
    { ...slip, ...shifted(slip, opening.length - from) },
  ]);
  collector.addWrong({ ...passage, text }, edits[0], slip.weight);
}

/** What a pass learns from: whether from the slips of keys, from which rows of commits, and from how much. */
export interface Syllabus {
  readonly hasKeySlips: boolean;
  /** The share of the errors planted in everyday text, which are plentiful, that is shown. */
  readonly everydayShare: number;
  hasRow(row: LabelledRow): boolean;
}

/** Shows the collector the held-out text as it is and with planted errors, the commits, and the proofread text. */
export function showPassages(
  { corpus, model }: StageContext,
  collector: ExampleCollector,
  random: Random,
  { hasKeySlips, everydayShare, hasRow }: Syllabus,
): void {
  const slips = new SlipMaker(
    collector.tables,
    model.read<ErrorRuleSections>('errorRules'),
    misspellingPairs(corpus),
    random,
  );
  for (const file of corpus.prose()) {
    const { name, technical, project, heldOut } = file;
    const origin = originOf(file);
    if (!origin) continue;
    const share = SAMPLED.find(([sources]) => sources.test(name))?.[1] ?? 1;
    for (const text of heldOut) {
      if (random.next() > share) continue;
      const passage = {
        text,
        origin,
        fold: NO_FOLD,
        isComment: project === 'comments',
        isFromProject: project !== undefined,
      };
      collector.addRight(passage, origin === 'unedited' ? RIGHT_IN_UNEDITED : undefined);
      if (!project && random.next() < SLOPPY.share) {
        const sloppy = slips.spelling.sloppy(text.slice(0, 3 * SURROUNDINGS));
        for (const edit of sloppy.edits) collector.addWrong({ ...passage, text: sloppy.text }, edit, SLOPPY.weight, 0);
      }
      const shown = technical ? 1 : everydayShare;
      for (const slip of slips.slipsIn(text, technical ? HASTE.technical : HASTE.everyday))
        if (shown === 1 || random.next() < shown)
          showSlip(collector, passage, { ...slip, weight: slip.weight / shown });
      for (const slip of hasKeySlips ? slips.keySlipsIn(text) : []) showSlip(collector, passage, slip);
    }
  }
  for (const row of trainingRows(corpus).filter(hasRow)) {
    const passage = passageOf(row, 'commit');
    for (const edit of row.edits) collector.addWrong(passage, edit, row.sweep ? REAL_WEIGHTS.sweep : REAL_WEIGHTS.slip);
    collector.addRight({ ...passage, text: applyEdits(passage.text, row.edits) });
  }
  for (const { passage, row } of proofreadPassages(corpus)) collector.addProofread(passage, row.edits);
}
