import { once } from 'node:events';
import { availableParallelism, totalmem } from 'node:os';
import { parentPort, Worker, workerData } from 'node:worker_threads';
import { FileChecker, type CheckTask, type Outcome } from './fileChecker';
import type { FoundFile } from './findFiles';

/** A thread has to load the model and warm up, which pays only with this much text to itself. */
const BYTES_PER_THREAD = 1_000_000;
const MEMORY_PER_THREAD = 1_000_000_000;
const MAX_THREADS = 8;

export function threadsFor(files: readonly FoundFile[], asked: number | undefined): number {
  const bytes = files.reduce((sum, { size }) => sum + size, 0);
  const worthwhile = Math.min(
    availableParallelism(),
    MAX_THREADS,
    bytes / BYTES_PER_THREAD,
    totalmem() / MEMORY_PER_THREAD,
  );
  return Math.floor(Math.min(asked ?? worthwhile, files.length));
}

/**
 * Checks the files on several threads, each taking the next when it is free, until `stop` is signalled.
 * `report` gets the outcomes in the files' order.
 */
export async function checkOnThreads(
  paths: readonly string[],
  threads: number,
  task: CheckTask,
  report: (outcome: Outcome) => void,
  stop: AbortSignal | undefined,
): Promise<void> {
  const early = new Map<number, Outcome>();
  let [taken, reported] = [0, 0];
  const workers = Array.from({ length: threads }, () => new Worker(__filename, { workerData: task }));
  try {
    await Promise.all(
      workers.map(async (worker) => {
        while (taken < paths.length && !stop?.aborted) {
          const index = taken++;
          worker.postMessage(paths[index]);
          early.set(index, (await once(worker, 'message'))[0] as Outcome);
          for (let outcome; (outcome = early.get(reported)); early.delete(reported++)) report(outcome);
        }
      }),
    );
  } finally {
    await Promise.all(workers.map((worker) => worker.on('error', () => undefined).terminate()));
  }
}

export function serveAsWorker(): void {
  const checker = new FileChecker(workerData as CheckTask);
  parentPort?.on('message', (path: string) => parentPort?.postMessage(checker.checkFile(path)));
}
