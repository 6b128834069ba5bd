/** How the server has Node run it. None of this changes a result. `docs/speed.md` gives the reasons at length. */
import { readdirSync } from 'node:fs';
import { constants, getPriority, setPriority } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** Little garbage outlives a sentence, yet V8 would grow the young heap to 32 MB, which costs more in fresh pages than it saves in collections. */
const SMALL_YOUNG_HEAP = ['--semi-space-growth-factor=1', '--no-parallel-scavenge'];

/**
 * The first 100,000 words are checked while V8's optimiser works through its queue. These start it sooner, shorten the queue, and have
 * the code that waits in it compiled rather than interpreted. They are for the V8 of Node 20: later ones lack some, and have a middle tier.
 */
const QUICK_OPTIMISING = [
  '--always-sparkplug',
  '--ticks-before-optimization=1',
  '--bytecode-size-allowance-per-tick=1100',
  '--max-inlined-bytecode-size-cumulative=200',
  '--no-turbo-loop-peeling',
  // An inlined `map` makes arrays of another kind, which undoes the optimising of all that reads them.
  '--no-turbo-inline-array-builtins',
];

/** With few cores, the optimiser's four threads would take turns from the one that answers keys. Only Linux lets us say which comes first. */
function lowerOtherThreads(): void {
  const lower = Math.min(constants.priority.PRIORITY_LOW, getPriority() + constants.priority.PRIORITY_BELOW_NORMAL);
  try {
    for (const thread of readdirSync('/proc/self/task').map(Number)) if (thread !== process.pid) setPriority(thread, lower);
  } catch {
    // A sandbox may forbid it, and the server is then a little slower.
  }
}

export function tuneRuntime(): void {
  for (const flag of process.versions.v8.startsWith('11.3.') ? [...SMALL_YOUNG_HEAP, ...QUICK_OPTIMISING] : SMALL_YOUNG_HEAP) setFlagsFromString(flag);
  if (process.platform === 'linux') lowerOtherThreads();
}
