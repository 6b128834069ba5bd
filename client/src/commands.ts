import { window, type Position, type Range } from 'vscode';
import type { ExecuteCommandSignature } from 'vscode-languageclient';
import { Commands, type ListedWord, type ShownHabit, type WordUse } from '../../shared/messages';
import { canBeChecked } from './checkedDocuments';
import { say } from './feedback';
import { focusedPlace, type Place } from './focus';
import { askHabitsToForget, askKinds, askWord, askWordToRemove, confirmForgettingAll } from './questions';
import type { Statuses } from './statuses';
import { WHY_OFF } from './statusMenu';

/** A key's binding in a text editor passes this, so that no time goes on finding the focus while the writer types. */
const IN_TEXT_EDITOR = 'inTextEditor';
const MAY_BE_INFLECTED = /(?:s|ed|ing)$/i;

export interface Server {
  readonly execute: ExecuteCommandSignature;
  readonly statuses: Statuses;
  wordUses(word: string): Promise<WordUse[]>;
}

type Command = (server: Server, command: string) => Promise<unknown>;

/** A command on a file. `report` words its result, if there is anything to say. */
function onFile(
  report: (result: unknown) => string | undefined,
  positionIn?: (selection: Range) => Position,
  find: () => Place | undefined | Promise<Place | undefined> = () => window.activeTextEditor,
): Command {
  return async ({ execute, statuses }, command) => {
    const place = await find();
    if (!place || !canBeChecked(place.document))
      return void window.showInformationMessage('Open a file that Stet checks first.');
    const off = statuses.whyOff(place.document);
    if (off) return void window.showInformationMessage(WHY_OFF[off]);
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

async function removeWord({ execute }: Server, command: string): Promise<void> {
  const words: ListedWord[] = await execute(Commands.listWords, []);
  if (words.length === 0) return void window.showInformationMessage('You have not added or taught any words.');
  const word = await askWordToRemove(words);
  if (word !== undefined && (await execute(command, [word]))) say(`removed “${word}”`);
}

let lastMove: Promise<unknown> = Promise.resolve();

/** A quick second press must start from the typo that the first one selects. */
function goToTypo(positionIn: (selection: Range) => Position): Command {
  const move = onFile(ifNone('no typos'), positionIn);
  return (server, command) => (lastMove = lastMove.catch(() => undefined).then(() => move(server, command)));
}

const ifNone =
  (message: string) =>
  (result: unknown): string | undefined =>
    result === null ? message : undefined;

/** The commands that a typist runs by key, in a text editor or in the message box. */
const WHILE_TYPING = new Map<string, (find?: typeof focusedPlace) => Command>([
  [Commands.fixLastTypo, (find) => onFile(ifNone('no typo to fix before the caret'), ({ end }) => end, find)],
  [Commands.fixTypoBefore, (find) => onFile(ifNone('no earlier typo to fix'), ({ end }) => end, find)],
  [Commands.changeBack, (find) => onFile(ifNone('no correction to change back'), undefined, find)],
]);

const FROM_PALETTE = new Map<string, Command>([
  [Commands.recheckFile, onFile(() => 'file rechecked')],
  ...[...WHILE_TYPING].map(([command, commandFor]) => [command, commandFor(focusedPlace)] as const),
  [
    Commands.fixAllSure,
    onFile((count) => `${count || 'no'} sure ${count === 1 ? 'typo' : 'typos'} fixed`, undefined, focusedPlace),
  ],
  [Commands.nextTypo, goToTypo(({ end }) => end)],
  [Commands.previousTypo, goToTypo(({ start }) => start)],
  [Commands.stopIgnoring, onFile((done) => (done ? 'nothing is ignored in this file now' : undefined))],
  [Commands.addToDictionary, onWord('Add a word to your dictionary')],
  [Commands.addToWorkspaceDictionary, onWord("Add a word to the workspace's dictionary")],
  [
    Commands.openWorkspaceDictionary,
    ({ execute }, command) => execute(command, [window.activeTextEditor?.document.uri.toString()]),
  ],
  [Commands.removeWord, removeWord],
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
  if (args[0] === IN_TEXT_EDITOR && WHILE_TYPING.has(command)) return WHILE_TYPING.get(command)?.()(server, command);
  const fromPalette = args.length === 0 ? FROM_PALETTE.get(command) : undefined;
  return fromPalette ? fromPalette(server, command) : server.execute(command, args);
}
