import type { OpenDocument } from './openDocument';

/** After this long without a change, an editor is likely to hold the same version as the server. */
const RESEND_MS = 200;
/** After this long without a change, the sentence is judged as it stands. */
const REST_MS = 1500;

/** Acts on the pauses between a document's changes. */
export class Pauses {
  private timers: NodeJS.Timeout[] = [];

  /** `reportsTyping` means that the editor tells when the caret leaves a word, so no pause need end one. */
  constructor(
    private readonly document: OpenDocument,
    private readonly reportsTyping: boolean,
  ) {}

  afterChange(): void {
    const { document } = this;
    if (this.timers.length > 0) return this.timers.forEach((timer) => timer.refresh());
    this.timers = [setTimeout(() => this.rest(), REST_MS)];
    // Helix, Eglot and Sublime LSP drop diagnostics that a key has overtaken, and do not say so.
    if (!this.reportsTyping)
      this.timers.push(setTimeout(() => void document.settled().then(() => document.resend()), RESEND_MS));
  }

  stop(): void {
    this.timers.forEach(clearTimeout);
  }

  private rest(): void {
    const { text, typing } = this.document;
    const isInWord = (caret: number): boolean => /\S/.test(text.slice(Math.max(0, caret - 1), caret));
    if (!this.reportsTyping || !typing.carets.some(isInWord)) this.document.rest(true);
  }
}
