/** Does a little work, and tells whether it has finished. */
export type Slice = () => boolean;

/** Shares the server among long jobs: one slice of one job at a time, with the editor's messages read in between. */
export class Scheduler {
  private readonly waiting = new Set<Slice>();
  private scheduled = false;

  /** Runs the first slice at once, since that is all that a key needs. */
  run(slice: Slice): void {
    this.waiting.delete(slice);
    if (!slice()) this.waiting.add(slice);
    if (this.scheduled || this.waiting.size === 0) return;
    this.scheduled = true;
    setImmediate(() => {
      this.scheduled = false;
      const [next] = this.waiting;
      if (next) this.run(next);
    });
  }
}
