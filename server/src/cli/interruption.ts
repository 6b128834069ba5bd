import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Turns Ctrl-C and its like into a request to stop, so that the file in hand is finished. The process then ends by
 * that signal, which is how a shell knows to stop its script too. A second signal ends it at once.
 */
export function deferInterruption(controller: AbortController): void {
  function interrupt(signal: (typeof SIGNALS)[number]): void {
    for (const each of SIGNALS) process.off(each, interrupt);
    controller.abort();
    process.once('exit', () => {
      process.exitCode = 128 + constants.signals[signal];
      if (process.platform !== 'win32') process.kill(process.pid, signal);
    });
  }
  for (const signal of SIGNALS) process.on(signal, interrupt);
}
