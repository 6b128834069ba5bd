import { ErrorCodes, ResponseError, type ExecuteCommandParams } from 'vscode-languageserver';
import { Commands } from '../../../../shared/messages';
import type { Services } from '../services';
import { ArgumentError, type Command } from './arguments';
import { applyFix, forgetHabits, notePick, showHabits } from './habits';
import { fixAllSure, fixLastTypo, goToTypo } from './typos';
import { addToDictionary, addToWorkspaceDictionary, ignoreInFile, stopIgnoringInFile, teach } from './vocabulary';

const COMMANDS = new Map<string, Command>([
  [Commands.addToDictionary, addToDictionary],
  [Commands.addToWorkspaceDictionary, addToWorkspaceDictionary],
  [Commands.teachWord, teach],
  [Commands.ignoreInFile, ignoreInFile],
  [Commands.stopIgnoring, stopIgnoringInFile],
  [Commands.fixLastTypo, fixLastTypo],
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
