import { createContext, Script, type Context } from 'node:vm';
import type { TimeLimit } from '../../document/directives/patternMatches';

let call: { script: Script; context: Context } | undefined;

/** A script's timeout is the only thing that can stop a regular expression in this thread. */
export const timeLimit: TimeLimit = (milliseconds, work) => {
  call ??= { script: new Script('work()'), context: createContext() };
  call.context.work = work;
  try {
    call.script.runInContext(call.context, { timeout: Math.ceil(milliseconds) });
    return true;
  } catch (error) {
    // A pattern that backtracks too far can also run out of stack.
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' || error instanceof RangeError)
      return false;
    throw error;
  } finally {
    call.context.work = undefined;
  }
};
