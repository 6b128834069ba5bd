import type { TextChange } from '../../document/checkedDocument';
import type { OpenDocument } from '../openDocument';
import { follow, holds, type Mark, type Replacement } from './mark';

export type ApplyEdit = (document: OpenDocument, changes: readonly TextChange[], label: string) => Promise<boolean>;

interface Offer {
  readonly marks: (Replacement & Mark)[];
  readonly onLanded: (landed: readonly Replacement[]) => void;
}

/**
 * Asks the editor for edits, and knows them when they come back. An editor may report the edit before or after it answers,
 * and may cut it into the few letters that differ, so an edit has landed when the text reads as it should.
 */
export class OwnEdits {
  private offer: Offer | undefined;
  private answer: Promise<boolean> | undefined;

  constructor(
    private readonly document: OpenDocument,
    private readonly applyEdit: ApplyEdit,
  ) {}

  get busy(): boolean {
    return this.answer !== undefined || this.offer !== undefined;
  }

  async answered(): Promise<void> {
    while (this.answer) await this.answer;
  }

  /** Tells whether the editor took the edit. `onLanded` gets the replacements where they then stand. */
  async apply(replacements: readonly Replacement[], label: string, onLanded: Offer['onLanded']): Promise<boolean> {
    this.offer = { marks: replacements.map((replacement) => ({ ...replacement })), onLanded };
    this.answer = this.applyEdit(
      this.document,
      replacements.map(({ start, end, meant }) => ({ start, end, text: meant })),
      label,
    );
    const applied = await this.answer;
    this.answer = undefined;
    if (!applied) this.offer = undefined;
    return applied;
  }

  expects(change: TextChange): boolean {
    return this.offer?.marks.some((mark) => holds(mark, change)) ?? false;
  }

  /** Any other edit makes a newer version, on which the editor will refuse the offer. */
  afterEdit(change: TextChange, isOwn: boolean): void {
    const { offer, document } = this;
    if (!offer) return;
    const changed = isOwn ? offer.marks.find((mark) => holds(mark, change)) : undefined;
    for (const mark of offer.marks) follow(mark, change, mark === changed);
    const hasLanded = isOwn && offer.marks.every((mark) => document.lines.slice(mark) === mark.meant);
    if (hasLanded || !isOwn) this.offer = undefined;
    if (hasLanded) offer.onLanded(offer.marks);
  }
}
