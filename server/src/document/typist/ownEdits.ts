import type { Fix } from '../../engine';
import type { SourceText } from '../../text/sourceText';
import { holds } from '../../text/span';
import type { TextEdit } from '../../text/textEdit';
import type { PlacedCorrection } from './corrections';
import { correctionOf, follow } from './fixes';

/** Asks the editor for the edits, and tells whether it took them. */
export type ApplyEdit = (fixes: readonly Fix[], label: string) => Promise<boolean>;

/** The writer may type on after a command, and each key can make the editor refuse one try. */
export const MAX_COMMAND_TRIES = 20;

interface Offer {
  readonly corrections: readonly PlacedCorrection[];
  readonly onLanded: (landed: readonly PlacedCorrection[]) => void;
}

/**
 * Asks the editor for edits, and recognises them when they come back. An editor may report an edit before or after it
 * answers, and may trim it to the letters that differ. So an edit has landed when the text reads as it should.
 */
export class OwnEdits {
  private offer: Offer | undefined;
  private answer: Promise<boolean> | undefined;

  constructor(
    private readonly text: SourceText,
    private readonly applyEdit: ApplyEdit,
  ) {}

  get busy(): boolean {
    return this.answer !== undefined || this.offer !== undefined;
  }

  async answered(): Promise<void> {
    while (this.answer) await this.answer;
  }

  /** Tells whether the editor took the edit. */
  async apply(fixes: readonly Fix[], label: string, onLanded: Offer['onLanded']): Promise<boolean> {
    const corrections = fixes.map((fix) => ({ start: fix.start, end: fix.end, ...correctionOf(this.text, fix) }));
    this.offer = { corrections, onLanded };
    this.answer = this.applyEdit(fixes, label);
    const applied = await this.answer;
    this.answer = undefined;
    if (!applied) this.offer = undefined;
    return applied;
  }

  /** Whether the change is part of the edit on offer. */
  expects(change: TextEdit): boolean {
    return this.madeBy(change) !== undefined;
  }

  /** Any other edit makes a newer version, on which the editor will refuse the offer. */
  afterEdit(change: TextEdit, isOwn: boolean): void {
    if (!isOwn) this.offer = undefined;
    if (!this.offer) return;
    const { corrections, onLanded } = this.offer;
    const changed = this.madeBy(change);
    for (const correction of corrections) follow(correction, change, correction === changed);
    if (corrections.some((correction) => this.text.textOf(correction) !== correction.meant)) return;
    this.offer = undefined;
    onLanded(corrections);
  }

  private madeBy(change: TextEdit): PlacedCorrection | undefined {
    return this.offer?.corrections.find((correction) => holds(correction, change));
  }
}
