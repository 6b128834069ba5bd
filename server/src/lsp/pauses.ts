import type { OpenDocument } from './openDocument';

/** After this long without a change, an editor is likely to hold the same version as the server. */
const RESEND_MS = 200;
/** After this long without a change, the word at the caret is taken to be finished. */
const REST_MS = 1500;

/** Acts on the pauses between a document's changes, for an editor that tells nothing but those changes. */
export class Pauses {
  private timers: NodeJS.Timeout[] = [];

  constructor(private readonly document: OpenDocument) {}

  afterChange(): void {
    const { document } = this;
    if (this.timers.length > 0) return this.timers.forEach((timer) => timer.refresh());
    this.timers = [
      // Helix, Eglot and Sublime LSP drop diagnostics that a key has overtaken, and do not say so.
      setTimeout(() => void document.settled().then(() => document.resend()), RESEND_MS),
      setTimeout(() => document.rest(true), REST_MS),
    ];
  }

  stop(): void {
    this.timers.forEach(clearTimeout);
  }
}
