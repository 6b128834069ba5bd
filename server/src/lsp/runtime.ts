/** How the server has Node run it. None of this changes a result. `docs/speed.md` gives the reasons at length. */
import { readdirSync } from 'node:fs';
import { constants, getPriority, setPriority } from 'node:os';
import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** From 2 MB, where V8 starts. At 16 MB most of what opening a document makes dies young, and more costs more in fresh pages than it saves. */
const YOUNG_HEAP_GROWTH = 8;
const YOUNG_HEAP_BYTES = 16 << 20;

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

/** A running V8 takes no limit, only a rate of growth: so the young heap grows once, and then by nothing. */
function sizeYoungHeap(): void {
  setFlagsFromString('--no-parallel-scavenge');
  setFlagsFromString(`--semi-space-growth-factor=${YOUNG_HEAP_GROWTH}`);
  new PerformanceObserver((_, observer) => {
    if (
      !getHeapSpaceStatistics().some(
        (space) => space.space_name === 'new_space' && space.space_size >= YOUNG_HEAP_BYTES,
      )
    )
      return;
    setFlagsFromString('--semi-space-growth-factor=1');
    observer.disconnect();
  }).observe({ type: 'gc' });
}

/** With few cores, the optimiser's four threads would take turns from the one that answers keys. Only Linux lets us say which comes first. */
function lowerOtherThreads(): void {
  const lower = Math.min(constants.priority.PRIORITY_LOW, getPriority() + constants.priority.PRIORITY_BELOW_NORMAL);
  try {
    for (const thread of readdirSync('/proc/self/task').map(Number))
      if (thread !== process.pid) setPriority(thread, lower);
  } catch {
    // A sandbox may forbid it, and the server is then a little slower.
  }
}

export function tuneRuntime(): void {
  sizeYoungHeap();
  if (process.versions.v8.startsWith('11.3.')) for (const flag of QUICK_OPTIMISING) setFlagsFromString(flag);
  if (process.platform === 'linux') lowerOtherThreads();
}
