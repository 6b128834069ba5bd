import { ErrorCodes, ResponseError, type ExecuteCommandParams } from 'vscode-languageserver';
import { Commands } from '../../../../shared/messages';
import type { Services } from '../services';
import { ArgumentError, type Command } from './arguments';
import {
  listWords,
  openDictionary,
  openWorkspaceDictionary,
  removeWord,
  addToDictionary,
  addToWorkspaceDictionary,
} from './dictionaries';
import { ignoreInFile, stopIgnoringInFile, turnInFile } from './files';
import { forgetHabits, notePick, showHabits } from './habits';
import { teach } from './teaching';
import { applyFix, changeAll, changeBack, fixAllSure, fixTypo, goToTypo } from './typos';

const COMMANDS = new Map<string, Command>([
  [Commands.addToDictionary, addToDictionary],
  [Commands.addToWorkspaceDictionary, addToWorkspaceDictionary],
  [Commands.openDictionary, openDictionary],
  [Commands.openWorkspaceDictionary, openWorkspaceDictionary],
  [Commands.teachWord, teach],
  [Commands.listWords, listWords],
  [Commands.removeWord, removeWord],
  [Commands.ignoreInFile, ignoreInFile],
  [Commands.stopIgnoring, stopIgnoringInFile],
  [Commands.turnOffInFile, turnInFile('off')],
  [Commands.turnOnInFile, turnInFile('on')],
  [Commands.fixLastTypo, fixTypo('last')],
  [Commands.fixTypoBefore, fixTypo('before')],
  [Commands.changeBack, changeBack],
  [Commands.changeAll, changeAll],
  [Commands.fixAllSure, fixAllSure],
  [Commands.nextTypo, goToTypo('next')],
  [Commands.previousTypo, goToTypo('previous')],
  [Commands.showHabits, showHabits],
  [Commands.forgetHabits, forgetHabits],
  [Commands.notePick, notePick],
  [Commands.applyFix, applyFix],
  [Commands.recheckFile, ({ documents }, uri) => documents.recheck(typeof uri === 'string' ? uri : undefined)],
]);

export async function executeCommand(
  services: Services,
  { command, arguments: args }: ExecuteCommandParams,
): Promise<unknown> {
  const run = COMMANDS.get(command);
  if (!run) throw new ResponseError(ErrorCodes.InvalidParams, `Stet has no command ${command}.`);
  try {
    return await run(services, ...(args ?? []));
  } catch (error) {
    throw error instanceof ArgumentError
      ? new ResponseError(ErrorCodes.InvalidParams, `${command} takes ${error.message}.`)
      : error;
  }
}
