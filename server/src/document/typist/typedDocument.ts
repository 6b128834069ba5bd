import type { Finding } from '../../engine';
import type { SourceText } from '../../text/sourceText';
import type { Span } from '../../text/span';
import type { Typing } from './typing';

/** What the typist needs of a document that is open in an editor. */
export interface TypedDocument {
  readonly text: SourceText;
  readonly languageId: string;
  readonly version: number;
  readonly typing: Typing;
  /** Its settings have yet to arrive. */
  readonly isPaused: boolean;
  /** The findings are those of the present text. */
  readonly isSettled: boolean;
  /** Differs whenever the findings do, other than by being shifted along. */
  readonly revision: number | undefined;
  settled(): Promise<void>;
  findings(): readonly Finding[];
  findingsAt(span: Span): readonly Finding[];
  /** The whole name that the finding is a word of, if it is in an identifier. */
  identifierOf(finding: Finding): Span | undefined;
  /** Those of the sure findings that auto-correct may fix where they stand. */
  safeToCorrect(sure: readonly Finding[]): Finding[];
  /** Ends the typing, so that the word at the caret is judged. */
  caretLeft(): void;
  /** Has the word at the caret judged, or spared again, without ending the typing. */
  rest(isResting: boolean): void;
}
