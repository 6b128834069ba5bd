/**
 * The pipeline: Bowden's (1995) sliding purview, run incrementally.
 *
 * A `DocumentReview` holds a document's paragraphs and its tallies. After an edit, a `JudgedParagraph` has the
 * `SentenceChecker` judge again only the words whose purview the edit touched, and the checker takes each through
 * `candidates` and `scoring`. Bowden reads a stream once, from left to right. We keep the judgements, so that editing
 * anywhere gives the findings that opening the text would.
 */
import { FindingBuilder, Habits, ProjectTerms } from '../findings';
import { DEFAULT_OPTIONS, type EngineOptions } from '../options';
import { Register } from '../tokens';
import { DocumentReview } from './documentReview';
import type { Model } from './model';
import type { Engine } from './review';
import { SentenceChecker } from './sentenceChecker';
import { recordFits } from './slipRate';

export * from './model';
export * from './slipRate';
export type * from './review';

export function createEngine(model: Model, chosen: Partial<EngineOptions> = {}): Engine {
  const options = { ...DEFAULT_OPTIONS, ...chosen };
  const terms = new ProjectTerms(model.projectUsage);
  const { lexicon, reranker } = model;
  const records = recordFits(model.calibration.records);
  const checker = new SentenceChecker(model, options);
  const habits = new Habits(
    (words) =>
      terms.termOf(words) !== undefined ||
      checker
        .around({ prose: words, register: Register.Prose }, { start: 0, end: words.length })
        .judgements.every(({ known }) => known),
  );
  const builder = new FindingBuilder(model, options, habits, terms);
  return {
    review: (isCode = false) => new DocumentReview({ lexicon, reranker, records, checker, builder }, isCode),
    useHabits: (list) => habits.use(list),
    useProjectTerms: (list) => terms.use(list),
  };
}
