import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from './programs';
import { ROOT } from './project';

const KERNEL = 'server/src/engine/kernel';
/** Its allocator and arrays are compiled into the kernel. */
export const KERNEL_LIBRARY = 'node_modules/assemblyscript/std';
const OPTIONS = [
  ['-O3', '--enable', 'simd', '--importMemory'],
  // It allocates only while it is being set up, so it needs no collector.
  ['--runtime', 'stub'],
  ['--uncheckedBehavior', 'always', '--noAssert', '--use', 'abort='],
  ['--use', `Math=${KERNEL}/assembly/integerMath/IntegerMath`],
].flat();

/** Compiles the kernel to WebAssembly, and writes that as a module for the engine to import. */
export function buildKernel(): void {
  const folder = mkdtempSync(join(tmpdir(), 'stet-kernel-'));
  const output = join(folder, 'kernel.wasm');
  const sources = ['integerMath', 'main'].map((name) => `${KERNEL}/assembly/${name}.ts`);
  try {
    run(process.execPath, [require.resolve('assemblyscript/bin/asc.js'), ...sources, '--outFile', output, ...OPTIONS], {
      cwd: ROOT,
    });
    writeFileSync(
      join(ROOT, KERNEL, 'binary.js'),
      `export const BINARY = new Uint8Array([${readFileSync(output).join()}]);\n`,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
