import type { Finding, Fix } from '../../engine';
import { cover, emptyAt, holds, type Span } from '../../text/span';
import { movedCaret } from '../../text/textEdit';
import type { Corrections, PlacedCorrection } from './corrections';
import { correctionOf, isSquiggle, wholeWordFixes, widened } from './fixes';
import type { OwnEdits } from './ownEdits';
import type { TypedDocument } from './typedDocument';

/** The writer may type on after the command, and each key can make the editor refuse one try. */
const MAX_TRIES = 20;

/** The texts that one typo goes through as the command is repeated. */
interface Cycle {
  readonly start: number;
  /** The text that each fix gives from `start`, and last the original. */
  readonly texts: readonly string[];
  /** What each fix teaches, and where it stands once it is made. */
  readonly corrections: readonly PlacedCorrection[];
  /** Which of the texts stands now. */
  readonly index: number;
}

const spanOf = ({ start, texts, index }: Cycle): Span => ({ start, end: start + texts[index].length });

/** Fix Last Typo: the first fix for the nearest squiggle before the caret, then the others, then the original. */
export class LastTypo {
  /** A quick second press may report the caret as it was before the fix or after it, so `carets` holds both. */
  private last: { cycle: Cycle; version: number; carets: readonly number[] } | undefined;

  constructor(
    private readonly document: TypedDocument,
    private readonly edits: OwnEdits,
    private readonly corrections: Corrections,
  ) {}

  /** Gives the edit that it made, or undefined if there was nothing to fix. */
  async fix(caret: number): Promise<Fix | undefined> {
    for (let tries = 0; tries < MAX_TRIES; tries++) {
      await this.document.settled();
      await this.edits.answered();
      const from = this.continued(caret) ?? (await this.start(caret));
      if (!from) return undefined;
      const cycle = { ...from, index: (from.index + 1) % from.texts.length };
      const fix = { ...spanOf(from), text: cycle.texts[cycle.index] };
      const carets = [caret, movedCaret(caret, fix)];
      if (await this.edits.apply([fix], 'Fix last typo', () => this.land(cycle, carets))) return fix;
    }
    return undefined;
  }

  private continued(caret: number): Cycle | undefined {
    if (this.last?.version !== this.document.version) return undefined;
    const { cycle, carets } = this.last;
    return holds(spanOf(cycle), emptyAt(caret)) || carets.includes(caret) ? cycle : undefined;
  }

  private async start(caret: number): Promise<Cycle | undefined> {
    const { document } = this;
    const { text } = document;
    const nearest = (): Finding | undefined =>
      document
        .findingsAt({ start: 0, end: caret })
        .findLast((finding) => isSquiggle(finding) && finding.start < caret && finding.fixes.length > 0);
    if (!nearest()) {
      // With no squiggle to be seen, the writer can only mean the word just typed.
      document.caretLeft();
      await document.settled();
    }
    const finding = nearest();
    if (!finding) return undefined;
    const fixes = wholeWordFixes(text, finding);
    const span = fixes.reduce<Span>((all, fix) => cover(all, fix), finding);
    return {
      start: span.start,
      texts: [...fixes.map((fix) => widened(text, fix, span).text), text.textOf(span)],
      corrections: fixes.map((fix) => ({
        start: fix.start,
        end: fix.start + fix.text.length,
        ...correctionOf(text, fix),
      })),
      index: fixes.length,
    };
  }

  private land(cycle: Cycle, carets: readonly number[]): void {
    const [first] = cycle.corrections;
    const picked = cycle.corrections.at(cycle.index);
    if (this.last?.cycle.texts === cycle.texts) this.corrections.withdrawLast();
    this.last = { cycle, version: this.document.version, carets };
    if (picked) this.corrections.addChosen('picked', picked, first);
    else this.corrections.addRefused({ ...first, end: first.start + first.typed.length });
  }
}
