import {
  DecorationRangeBehavior,
  Range,
  ThemeColor,
  window,
  type TextDocumentChangeEvent,
  type TextEditor,
} from 'vscode';
import { TextDocumentEdit, type ApplyWorkspaceEditParams, type ApplyWorkspaceEditResult } from 'vscode-languageclient';
import { editorOf } from './feedback';

const MARK_MS = 3000;

interface Edit {
  readonly range: Range;
  readonly text: string;
}

/**
 * Applies the server's edits through the text editor, which checks the version and edits in one step.
 * `workspace.applyEdit` checks, waits for a worker to trim the edit, and then edits whatever has been typed meanwhile.
 */
export class OwnEdits {
  private pending: { editor: TextEditor; edits: readonly Edit[] } | undefined;

  /** Undefined if the document is not on screen, where no key can get in first. */
  async apply({ edit }: ApplyWorkspaceEditParams): Promise<ApplyWorkspaceEditResult | undefined> {
    const change = edit.documentChanges?.[0];
    if (!TextDocumentEdit.is(change)) return undefined;
    const editor = editorOf(change.textDocument.uri);
    if (!editor) return undefined;
    if (editor.document.version !== change.textDocument.version) return { applied: false };

    const edits = change.edits.flatMap((each) => {
      const { start, end } = each.range;
      return 'newText' in each
        ? [{ range: new Range(start.line, start.character, end.line, end.character), text: each.newText }]
        : [];
    });
    this.pending = { editor, edits };
    try {
      // With a stop on either side, one undo takes back the fix and nothing else.
      const stops = { undoStopBefore: true, undoStopAfter: true };
      const applied = await editor.edit(
        (builder) => edits.forEach(({ range, text }) => builder.replace(range, text)),
        stops,
      );
      return { applied };
    } finally {
      this.pending = undefined;
    }
  }

  /** Tells whether the event is the server's edit, and if so marks the new words for a moment. */
  claim({ document, contentChanges }: TextDocumentChangeEvent): boolean {
    const { pending } = this;
    if (pending?.editor.document !== document) return false;
    const texts = new Set(pending.edits.map(({ range, text }) => keyOf(range, text)));
    if (!contentChanges.every(({ range, text }) => texts.has(keyOf(range, text)))) return false;

    let growth = 0;
    markBriefly(
      pending.editor,
      contentChanges
        .toSorted((a, b) => a.rangeOffset - b.rangeOffset)
        .map(({ rangeOffset, rangeLength, text }) => {
          const start = rangeOffset + growth;
          growth += text.length - rangeLength;
          return new Range(document.positionAt(start), document.positionAt(start + text.length));
        }),
    );
    return true;
  }
}

function keyOf({ start }: Range, text: string): string {
  return `${start.line}:${start.character}:${text}`;
}

/** Each edit has a type of its own, so that the editor moves its marks with the text and they can go one by one. */
function markBriefly(editor: TextEditor, ranges: Range[]): void {
  const type = window.createTextEditorDecorationType({
    backgroundColor: new ThemeColor('stet.correctionBackground'),
    borderRadius: '2px',
    rangeBehavior: DecorationRangeBehavior.ClosedClosed,
  });
  editor.setDecorations(type, ranges);
  setTimeout(() => type.dispose(), MARK_MS);
}
