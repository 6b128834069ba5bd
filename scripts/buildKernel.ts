import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from './programs';
import { ROOT } from './project';

const KERNEL = 'server/src/engine/kernel';
export const KERNEL_SOURCES = [`${KERNEL}/assembly`, 'server/src/engine/tables'];
/** AssemblyScript's library, whose allocator and arrays are compiled into the kernel. */
export const KERNEL_LIBRARY = 'node_modules/assemblyscript/std';
const OPTIONS = [
  ['--enable', 'simd', '--importMemory'],
  // The kernel allocates only while it is being set up, so it needs no collector.
  ['--runtime', 'stub'],
  // A failed check traps, and so needs no function from the host.
  ['--use', 'abort='],
  ['--use', `Math=${KERNEL}/assembly/integerMath/IntegerMath`],
].flat();
const BUILDS = {
  release: ['-O3', '--uncheckedBehavior', 'always', '--noAssert'],
  /** The tests' build traps on any index out of bounds, and names its functions in the stack trace. */
  checked: ['--debug', '--uncheckedBehavior', 'never'],
};

/** Compiles the kernel to WebAssembly. */
export function compileKernel(build: keyof typeof BUILDS): Uint8Array {
  const folder = mkdtempSync(join(tmpdir(), 'stet-kernel-'));
  const output = join(folder, 'kernel.wasm');
  const sources = ['integerMath', 'main'].map((name) => `${KERNEL}/assembly/${name}.ts`);
  const compiler = require.resolve('assemblyscript/bin/asc.js');
  try {
    run(process.execPath, [compiler, ...sources, '--outFile', output, ...OPTIONS, ...BUILDS[build]], { cwd: ROOT });
    return readFileSync(output);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Writes the release build as a module for the engine to import. */
export function buildKernel(): void {
  const bytes = compileKernel('release').join();
  writeFileSync(join(ROOT, KERNEL, 'binary.js'), `export const BINARY = new Uint8Array([${bytes}]);\n`);
}
