/**
 * Decides where a sure fix may be applied unasked.
 *
 * The engine says how likely it is that a word is wrong, and sees only prose. These rules look at where the word
 * stands, and hold a fix back if it could break something or change text that is not the writer's own English. The
 * squiggle and its quick fix stay.
 */
import type { Finding } from '../../engine';
import { growthOf } from '../../text/textEdit';
import type { CheckedDocument } from '../checkedDocument';
import { hasKnownFormat, isData } from './dataFiles';
import { contextOf, type FixContext } from './fixContext';
import { isLabel } from './labels';
import { breaksLayout } from './layout';
import { isMentioned, isPartOfName } from './mentions';
import { LanguageDetector } from './otherLanguages';
import { isCode, isOutput, isQuoted } from './quotations';
import { isLookedUp } from './screenText';
import { definesUsedName, hasHeading, refersTo, titlePattern } from './titles';

/** Where a document lies. */
export interface Surroundings {
  /** From the top of the project, with slashes. */
  readonly path?: string;
  /** Whether the user has named the format, so that the file's ending says nothing. */
  readonly isFormatChosen?: boolean;
  /** The texts of the project's other files, or undefined if they cannot all be read. It is seldom asked for. */
  otherTexts?(): readonly string[] | undefined;
}

/** Signs that text stands as it does on purpose. */
const MAY_BE_MEANT = [isQuoted, isCode, isOutput, isMentioned, isPartOfName];

/** Of findings that are sure and in order, those whose first fix does no harm in text that nobody is watching. */
export function safeAtRest(document: CheckedDocument, sure: readonly Finding[], around: Surroundings): Finding[] {
  if (sure.length === 0 || isData(document, around.path, around.isFormatChosen)) return [];
  const mayBeMeant = (context: FixContext): boolean =>
    MAY_BE_MEANT.some((test) => test(context)) || isLookedUp(context, document, around.otherTexts);
  return safeFindings(document, sure, around, mayBeMeant);
}

/** The same for words that have just been typed, which the writer sees change and can undo. */
export function safeWhileTyping(document: CheckedDocument, sure: readonly Finding[]): Finding[] {
  return sure.length === 0 ? [] : safeFindings(document, sure, {}, () => false);
}

function safeFindings(
  document: CheckedDocument,
  sure: readonly Finding[],
  { path, otherTexts = () => [] }: Surroundings,
  mayBeMeant: (context: FixContext) => boolean,
): Finding[] {
  if (!hasKnownFormat(document)) return [];
  const detector = new LanguageDetector(document, path);
  const isReferredTo = (title: RegExp | undefined): boolean =>
    title !== undefined &&
    (refersTo(title, document.text) || (otherTexts()?.some((text) => refersTo(title, text)) ?? true));
  // A heading that is mended into the twin of another may take that one's anchor.
  const takesAnchor = (title: RegExp | undefined): boolean =>
    title !== undefined && hasHeading(title, document.text) && isReferredTo(title);

  // Two fixes may each fit a line's layout, and not both.
  const growthByLine = new Map<number, number>();
  return sure.filter((finding) => {
    const context = contextOf(document, finding);
    const { fix, line } = context;
    const lineStart = finding.start - line.before.length;
    const growth = (growthByLine.get(lineStart) ?? 0) + growthOf(fix);
    if (isLabel(context) || breaksLayout(context, growth) || mayBeMeant(context)) return false;
    if (detector.isForeign(context) || isReferredTo(titlePattern(context))) return false;
    if (takesAnchor(titlePattern(context, fix.text)) || definesUsedName(context, document)) return false;
    growthByLine.set(lineStart, growth);
    return true;
  });
}
