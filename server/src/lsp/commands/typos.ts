import { isSquiggle } from '../../document/typist/fixes';
import { asOffset, asOpened, type Command } from './arguments';

/** Gives the text that it put in, or null if there was no typo. */
export const fixLastTypo: Command = async (services, uri, position) => {
  const opened = asOpened(services, uri);
  return (await opened.document.typist.fixLastTypo(asOffset(opened, position)))?.text ?? null;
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
    const range = document.text.rangeOf(found);
    await services.editor.select(document, range);
    return range;
  };
