import { ignoreText, stopIgnoring } from '../../store/ignoredTexts';
import { setUnchecked } from '../../store/uncheckedFiles';
import { ArgumentError, asOpened, type Command } from './arguments';
import { store } from './store';

export const ignoreInFile: Command = (services, text, uri) => {
  if (typeof text !== 'string' || text.trim() === '') throw new ArgumentError('the text to ignore');
  const { document, path, ignored } = asOpened(services, uri);
  document.typist.noteIgnored(text);
  return store(services, async (tell) =>
    path === undefined ? void ignored.add(text) : ignoreText({ file: path, text }, tell),
  );
};

export const stopIgnoringInFile: Command = (services, uri) => {
  const { path, ignored } = asOpened(services, uri);
  return store(services, async (tell) => (path === undefined ? ignored.clear() : stopIgnoring(path, tell)));
};

export const turnInFile =
  (state: 'on' | 'off'): Command =>
  (services, uri) => {
    const opened = asOpened(services, uri);
    return store(services, async (tell) => {
      if (opened.path === undefined) opened.isUnchecked = state === 'off';
      else await setUnchecked(opened.path, state === 'off', tell);
    });
  };
