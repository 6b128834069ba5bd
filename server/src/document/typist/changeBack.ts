import { emptyAt } from '../../text/span';
import type { Corrections } from './corrections';
import type { Change } from './fixes';
import { MAX_COMMAND_TRIES, type OwnEdits } from './ownEdits';
import type { TypedDocument } from './typedDocument';

/** Puts back what was typed where Stet has corrected at the offset, or else last, and keeps all the typing since. */
export async function changeBack(
  { text }: TypedDocument,
  edits: OwnEdits,
  corrections: Corrections,
  offset: number | undefined,
): Promise<Change | undefined> {
  // It is chosen before any waiting, since a later auto-correction is not the one that the writer saw.
  const made = offset === undefined ? corrections.standing().at(-1) : corrections.standingAt(emptyAt(offset));
  for (let tries = 0; made && tries < MAX_COMMAND_TRIES; tries++) {
    await edits.answered();
    if (!corrections.standing().includes(made)) break;
    const { start, end, typed, meant } = made;
    const position = text.positionAt(start);
    if (await edits.apply([{ start, end, text: typed }], 'Change back', () => corrections.noteChangedBack(made)))
      return { typed: meant, meant: typed, position, how: { kind: 'back' } };
  }
  return undefined;
}
