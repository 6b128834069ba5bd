export interface LabelledEdit {
  readonly start: number;
  readonly end: number;
  readonly fix: string;
  readonly kind: string;
}

/** A text with the edits that make it right. A row without edits is right as it is. */
export interface LabelledRow {
  readonly text: string;
  readonly edits: readonly LabelledEdit[];
  readonly languageId?: string;
  /** The project or treebank that it comes from. */
  readonly source?: string;
  readonly register?: 'docs' | 'comments';
  /** Whether its commit changed many sentences at once, often by a word list. */
  readonly sweep?: boolean;
}

function isRow(value: unknown): value is LabelledRow {
  const { text, edits } = (value ?? {}) as Partial<LabelledRow>;
  const isEdit = (edit: Partial<LabelledEdit> | null): boolean =>
    typeof edit?.fix === 'string' &&
    typeof edit.kind === 'string' &&
    typeof edit.start === 'number' &&
    typeof edit.end === 'number' &&
    edit.start >= 0 &&
    edit.start <= edit.end &&
    edit.end <= (text?.length ?? 0);
  return typeof text === 'string' && Array.isArray(edits) && edits.every(isEdit);
}

/** Reads JSON Lines. `name` says in an error where they came from. */
export function parseRows(lines: readonly string[], name: string): LabelledRow[] {
  return lines.flatMap((line, index) => {
    if (line.trim() === '') return [];
    let row: unknown;
    try {
      row = JSON.parse(line);
    } catch (error) {
      throw new Error(`${name}:${index + 1}: not JSON: ${(error as Error).message}`, { cause: error });
    }
    if (!isRow(row))
      throw new Error(
        `${name}:${index + 1}: a row needs a "text", and "edits" that ` +
          `each have a "start" and "end" inside it, a "fix" and a "kind"`,
      );
    return [row];
  });
}

export function applyEdits(text: string, edits: readonly Omit<LabelledEdit, 'kind'>[]): string {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, { start, end, fix }) => result.slice(0, start) + fix + result.slice(end), text);
}

/** Texts count as the same if they differ only in case, white space and the style of apostrophe. */
export const comparable = (text: string): string => text.toLowerCase().replaceAll('’', "'").replace(/\s+/g, ' ').trim();
