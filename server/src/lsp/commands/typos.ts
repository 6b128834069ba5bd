import { MessageType } from 'vscode-languageserver';
import { type Change, isSquiggle } from '../../document/typist/fixes';
import type { OpenDocument } from '../openDocument';
import type { Services } from '../services';
import { describe } from '../wording';
import { asCorrection, asOffset, asOpened, type Command } from './arguments';

/** Tells the writer of a change, and gives the text that was put in, or null if none was. */
function report({ editor }: Services, { uri }: OpenDocument, change?: Change, caretLine?: number): string | null {
  if (!change) return null;
  const message = describe(change);
  if (change.how.kind !== 'refused') editor.showChange({ uri, position: change.position, message }, caretLine);
  else editor.showMessage(message, MessageType.Warning);
  return change.how.kind === 'refused' ? null : change.meant;
}

export const fixTypo =
  (which: 'last' | 'before'): Command =>
  async (services, uri, position) => {
    const opened = asOpened(services, uri);
    const { document } = opened;
    const caret = asOffset(opened, position);
    const { line } = document.text.positionAt(caret);
    return report(services, document, await document.typist.fixLastTypo(caret, which === 'before'), line);
  };

export const changeBack: Command = async (services, uri, position) => {
  const opened = asOpened(services, uri);
  const offset = position === undefined ? undefined : asOffset(opened, position);
  return report(services, opened.document, await opened.document.typist.changeBack(offset));
};

/** Takes the arguments of `notePick`, and tells whether the fix was made. */
export const applyFix: Command = async (services, uri, position, picked, first, ...others) => {
  const opened = asOpened(services, uri);
  const starts = [position, ...others].map((each) => asOffset(opened, each));
  const outcome = await opened.document.typist.applyPick(starts, asCorrection(picked), asCorrection(first));
  return typeof outcome === 'boolean' ? outcome : report(services, opened.document, outcome) !== null;
};

export const changeAll: Command = (services, uri, correction) =>
  asOpened(services, uri).document.typist.changeAll(asCorrection(correction));

export const fixAllSure: Command = async (services, uri) => {
  const { document } = asOpened(services, uri);
  await services.documents.termsLearnt(document);
  return document.typist.fixAllSure();
};

/** Selects the squiggle after or before the position, going round at the ends. Gives its range, or null. */
export const goToTypo =
  (direction: 'next' | 'previous'): Command =>
  async (services, uri, position) => {
    const opened = asOpened(services, uri);
    const { document } = opened;
    const caret = asOffset(opened, position);
    await document.settled();
    const squiggles = document.findings().filter(isSquiggle);
    const found =
      direction === 'next'
        ? (squiggles.find(({ start }) => start >= caret) ?? squiggles.at(0))
        : (squiggles.findLast(({ end }) => end <= caret) ?? squiggles.at(-1));
    if (!found) return null;
    document.lookAt(found.start);
    const range = document.text.rangeOf(found);
    await services.editor.show(document.uri, range);
    return range;
  };
