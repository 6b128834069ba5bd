// This is loaded into each measured process, and reports its memory when asked.
import { existsSync, readFileSync } from 'node:fs';

export interface MemoryUse {
  /** The peak of resident memory. */
  readonly peakMB: number;
  /** What objects and buffers hold after a full collection. */
  readonly liveMB: number;
  /** The processor time used so far, which other work on the machine hardly changes. */
  readonly cpuMs: number;
}

const STATUS = '/proc/self/status';

/** On Linux, `maxRSS` would count the peak of the parent process too. */
const peakKB = (): number =>
  existsSync(STATUS)
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))?.[1])
    : process.resourceUsage().maxRSS;

process.on('message', (message) => {
  if (message !== 'memory') return;
  const { user, system } = process.cpuUsage();
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  process.send?.({
    peakMB: peakKB() / 2 ** 10,
    liveMB: (heapUsed + external) / 2 ** 20,
    cpuMs: (user + system) / 1000,
  } satisfies MemoryUse);
});
process.on('disconnect', () => process.exit());
