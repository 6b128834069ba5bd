import { ErrorCodes, ResponseError, type ExecuteCommandParams } from 'vscode-languageserver';
import { Commands } from '../../../shared/messages';
import { isStorableWord } from '../store/userDictionary';
import type { Documents } from './documents';

export async function executeCommand(documents: Documents, { command, arguments: args }: ExecuteCommandParams): Promise<void> {
  const argument: unknown = args?.[0];
  switch (command) {
    case Commands.addToDictionary:
      if (!isStorableWord(argument)) throw new ResponseError(ErrorCodes.InvalidParams, `${command} takes one word.`);
      return documents.addWord(argument);
    case Commands.recheckFile:
      return documents.recheck(typeof argument === 'string' ? argument : undefined);
    default:
      throw new ResponseError(ErrorCodes.InvalidParams, `Stet has no command ${command}.`);
  }
}
