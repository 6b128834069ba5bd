import type { LabelledRow } from '../text/labelledRows';

/** A document ends with the row that takes it past so many characters. */
const DOCUMENT_LENGTH = 16_000;
/** A blank line parts two paragraphs, and a statement two comments. */
const LAYOUTS = {
  docs: { languageId: 'markdown', separator: '\n\n' },
  comments: { languageId: 'c', separator: '\n;\n\n' },
};

/** Joins neighbouring rows of one source and register into documents, since a document's record moves its findings. */
export function asDocuments(rows: readonly LabelledRow[]): LabelledRow[] {
  const documents: LabelledRow[] = [];
  for (const { text, edits, source, register = 'docs' } of rows) {
    const { languageId, separator } = register === 'comments' ? LAYOUTS.comments : LAYOUTS.docs;
    const last = documents.at(-1);
    const goesOn = last?.register === register && last.source === source && last.text.length <= DOCUMENT_LENGTH;
    const before = (goesOn && documents.pop()) || { text: '', edits: [] };
    const { length } = before.text;
    documents.push({
      text: before.text + text + separator,
      edits: [
        ...before.edits,
        ...edits.map((edit) => ({ ...edit, start: edit.start + length, end: edit.end + length })),
      ],
      languageId,
      source,
      register,
    });
  }
  return documents;
}
