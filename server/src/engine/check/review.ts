import type { Finding } from '../finding';
import type { Habit, ProjectTerm } from '../findings';

export interface Engine {
  /** Starts on one document. `isCode` tells that its prose is the comments of a program. */
  review(isCode?: boolean): Review;
  /** Replaces the writer's habits. Open documents follow at their next `takeChanged`. */
  useHabits(habits: readonly Habit[]): void;
  /** Replaces the terms of the writer's project. Open documents follow in the same way. */
  useProjectTerms(terms: readonly ProjectTerm[]): void;
}

/** The paragraphs of one document, and what they show of its spelling. */
export interface Review {
  /** `isCode` overrides the document's, as for a comment in a page's script. */
  addParagraph(isCode?: boolean): Paragraph;
  /** The paragraphs whose findings may have changed since the last call, edited or not. */
  takeChanged(): Paragraph[];
}

export interface Paragraph {
  /** Only notes what differs from the last text. `typingAt` is the caret's offset while the writer is typing here. */
  setText(prose: string, typingAt?: number): void;
  /** Judges about `budget` characters of what `setText` left pending, and gives how many: 0 when none was pending. */
  judge(budget?: number): number;
  findings(): readonly Finding[];
  remove(): void;
}
