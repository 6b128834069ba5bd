import { MessageType } from 'vscode-languageserver';
import { isSquiggle } from '../../document/typist/fixes';
import { quoted } from '../codeActions';
import { asOffset, asOpened, type Command } from './arguments';

/** Gives the text that it put in, or null if there was no typo. */
export const fixLastTypo: Command = async (services, uri, position) => {
  const opened = asOpened(services, uri);
  const { text, typist } = opened.document;
  const caret = asOffset(opened, position);
  const caretLine = text.positionAt(caret).line;
  const made = await typist.fixLastTypo(caret);
  if (!made) return null;
  const { line } = text.positionAt(made.start);
  // Only Stet's own client can tell whether another line is on screen.
  if (line !== caretLine && !services.editor.traits.reportsTyping) {
    const message = `Stet changed ${quoted(made.typed)} to ${quoted(made.meant)} on line ${line + 1}.`;
    services.editor.showMessage(message, MessageType.Info);
  }
  return made.meant;
};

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
    await services.editor.select(document, range);
    return range;
  };
