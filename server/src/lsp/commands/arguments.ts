import { Position } from 'vscode-languageserver';
import type { Correction } from '../../document/typist/fixes';
import { isStorableWord } from '../../store/userDictionary';
import type { Opened } from '../documents';
import type { Services } from '../services';

export type Command = (services: Services, ...args: unknown[]) => unknown;

/** Its message completes "the command takes …". */
export class ArgumentError extends Error {}

export function asWord(word: unknown): string {
  if (!isStorableWord(word)) throw new ArgumentError('one word');
  return word;
}

export function asOpened({ documents }: Services, uri: unknown): Opened {
  const opened = typeof uri === 'string' ? documents.get(uri) : undefined;
  if (!opened) throw new ArgumentError('the URI of an open document');
  return opened;
}

export function asOffset({ document }: Opened, position: unknown): number {
  if (!Position.is(position)) throw new ArgumentError('a position after the URI');
  return document.text.offsetAt(position);
}

export function asCorrection(correction: unknown): Correction {
  const { typed, meant } = (correction ?? {}) as Partial<Record<keyof Correction, unknown>>;
  if (typeof typed !== 'string' || typeof meant !== 'string')
    throw new ArgumentError('corrections of the form { typed, meant }');
  return { typed, meant };
}
