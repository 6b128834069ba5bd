import { window, type Position, type Range } from 'vscode';
import type { ExecuteCommandSignature } from 'vscode-languageclient';
import { Commands, type ShownHabit, type WordUse } from '../../shared/messages';
import { isChecked } from './checkedDocuments';
import { focusedPlace, type Place } from './focus';
import { askHabitsToForget, askKinds, askWord, confirmForgettingAll, plain } from './questions';
import { isOn } from './settings';

const STATUS_MS = 3000;
/** The key's binding in a text editor passes this, so that no time goes on finding the focus while the writer types. */
const IN_TEXT_EDITOR = 'inTextEditor';
const MAY_BE_INFLECTED = /(?:s|ed|ing)$/i;

export interface Server {
  readonly execute: ExecuteCommandSignature;
  wordUses(word: string): Promise<WordUse[]>;
}

type Command = (server: Server, command: string) => Promise<unknown>;

function say(message: string): void {
  window.setStatusBarMessage(plain(`Stet: ${message}`), STATUS_MS);
}

/** A command on a file. `report` words its result, if there is anything to say. */
function onFile(
  report: (result: unknown) => string | undefined,
  positionIn?: (selection: Range) => Position,
  find: () => Place | undefined | Promise<Place | undefined> = () => window.activeTextEditor,
): Command {
  return async ({ execute }, command) => {
    const place = await find();
    if (!place || !isChecked(place.document))
      return void window.showInformationMessage('Open a file that Stet checks first.');
    if (!isOn('enable', place.document))
      return void window.showInformationMessage('Stet is turned off for this file by the setting stet.enable.');
    const at = positionIn?.(place.selection);
    const position = at ? [{ line: at.line, character: at.character }] : [];
    const message = report(await execute(command, [place.document.uri.toString(), ...position]));
    if (message !== undefined) say(message);
  };
}

function onWord(title: string): Command {
  return async ({ execute }, command) => {
    const word = await askWord(title, 'Which word?');
    if (word !== undefined && (await execute(command, [word, window.activeTextEditor?.document.uri.toString()])))
      say(`added “${word}”`);
  };
}

async function teach({ execute, wordUses }: Server, given: unknown): Promise<void> {
  const offered = typeof given === 'string' ? given : undefined;
  const isPlain = offered !== undefined && !MAY_BE_INFLECTED.test(offered);
  const word = isPlain
    ? offered
    : await askWord('Teach Stet a word', 'Give its plain form: “walk”, not “walks” or “walked”.', offered);
  if (word === undefined) return;
  const kinds = await askKinds(word, await wordUses(word));
  if (kinds && (await execute(Commands.teachWord, [word, kinds])))
    say(`${kinds.length > 0 ? 'learnt' : 'forgot'} “${word}”`);
}

async function showHabits({ execute }: Server): Promise<void> {
  const habits: ShownHabit[] = await execute(Commands.showHabits, []);
  if (habits.length === 0)
    return void window.showInformationMessage('No habits yet. Stet learns from the fixes you pick, retype or undo.');
  const chosen = await askHabitsToForget(habits);
  if (chosen.length > 0 && (await execute(Commands.forgetHabits, [chosen]))) say('habits forgotten');
}

const ifNone =
  (message: string) =>
  (result: unknown): string | undefined =>
    result === null ? message : undefined;

const fixLastTypo = (find?: typeof focusedPlace): Command =>
  onFile(ifNone('no typo to fix before the caret'), ({ end }) => end, find);

const FROM_PALETTE = new Map<string, Command>([
  [Commands.recheckFile, onFile(() => 'file rechecked')],
  [Commands.fixLastTypo, fixLastTypo(focusedPlace)],
  [
    Commands.fixAllSure,
    onFile((count) => `${count || 'no'} sure ${count === 1 ? 'typo' : 'typos'} fixed`, undefined, focusedPlace),
  ],
  [Commands.nextTypo, onFile(ifNone('no typos'), ({ end }) => end)],
  [Commands.previousTypo, onFile(ifNone('no typos'), ({ start }) => start)],
  [Commands.stopIgnoring, onFile((done) => (done ? 'nothing is ignored in this file now' : undefined))],
  [Commands.addToDictionary, onWord('Add a word to your dictionary')],
  [Commands.addToWorkspaceDictionary, onWord("Add a word to the workspace's dictionary")],
  [Commands.showHabits, showHabits],
  [
    Commands.forgetHabits,
    async ({ execute }, command) =>
      (await confirmForgettingAll()) && (await execute(command, [])) && say('habits forgotten'),
  ],
]);

/** The palette and the keys give the server's commands no arguments, so this finds them or asks for them. */
export async function runCommand(server: Server, command: string, args: unknown[]): Promise<unknown> {
  if (command === Commands.teachWord && args.length < 2) return teach(server, args[0]);
  if (command === Commands.fixLastTypo && args[0] === IN_TEXT_EDITOR) return fixLastTypo()(server, command);
  const fromPalette = args.length === 0 ? FROM_PALETTE.get(command) : undefined;
  return fromPalette ? fromPalette(server, command) : server.execute(command, args);
}
