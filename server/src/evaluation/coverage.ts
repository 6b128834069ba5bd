import { CheckedDocument } from '../document/checkedDocument';
import { CandidateGenerator } from '../engine/candidates';
import { type Model, createEngine } from '../engine/check';
import type { Fix } from '../engine/finding';
import { fixOf } from '../engine/findings';
import { DEFAULT_OPTIONS, type EngineOptions } from '../engine/options';
import { purviewsOf } from '../engine/tokens';
import { toSourceFix } from '../prose/sourceFixes';
import type { LabelledRow } from '../text/labelledRows';
import { repairs } from './score';

/** A fix further from an error than so many characters does not mend it. */
const REACH = 40;

/** Every fix that the reranker is given to choose from in a row's text, after pruning. */
function* candidateFixes(model: Model, generator: CandidateGenerator, document: CheckedDocument): Generator<Fix> {
  for (const block of document.blocksAt({ start: 0, end: document.length })) {
    for (const purview of purviewsOf(model.lexicon, block.prose, DEFAULT_OPTIONS)) {
      const sets = [
        generator.generate(purview, generator.status(purview)),
        generator.keySlips(purview),
        generator.compounds(purview),
      ];
      for (const { edge } of sets.flatMap((set) => set?.candidates ?? [])) {
        const fix = toSourceFix(block, fixOf(model.lexicon, purview, edge));
        if (fix) yield { start: block.start + fix.start, end: block.start + fix.end, text: fix.text };
      }
    }
  }
}

/** By kind, how many errors have their right fix among the candidates. No reranker can mend the others. */
export function coverage(
  model: Model,
  options: Partial<EngineOptions>,
  rows: readonly LabelledRow[],
): Record<string, number> {
  const generator = new CandidateGenerator(model, { ...DEFAULT_OPTIONS, ...options });
  const engine = createEngine(model, options);
  const counts: Record<string, number> = { all: 0 };
  for (const row of rows.filter(({ edits }) => edits.length > 0)) {
    const document = new CheckedDocument(engine, row.languageId ?? 'plaintext', row.text);
    document.check();
    const fixes = [...candidateFixes(model, generator, document)];
    for (const error of row.edits) {
      // Trying a fix copies the whole text, so only those near the error are tried.
      const near = fixes.filter(({ start, end }) => start <= error.end + REACH && end >= error.start - REACH);
      if (!near.some((fix) => repairs(row, fix, error))) continue;
      counts[error.kind] = (counts[error.kind] ?? 0) + 1;
      counts.all++;
    }
  }
  return counts;
}
