// Builds dist/. `--debug` leaves the code readable, with source maps. `--watch` does so again whenever a file changes.
import { watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildOptions, buildSync, context } from 'esbuild';
import { KERNEL_LIBRARY, KERNEL_SOURCES, buildKernel } from './buildKernel';
import { licencesOf } from './licences';
import { ROOT } from './project';
import { settingsSchema } from './settingsSchema';

const watching = process.argv.includes('--watch');
const debug = watching || process.argv.includes('--debug');
/** Saving a file raises several events, so the kernel is compiled once they have stopped for this long. */
const QUIET_MS = 200;

const OPTIONS = {
  absWorkingDir: ROOT,
  entryPoints: {
    extension: 'client/src/extension.ts',
    server: 'server/src/lsp/main.ts',
    cli: 'server/src/cli/main.ts',
    experiments: 'server/src/evaluation/experiments/main.ts',
  },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  external: ['vscode'],
  // Its main file loads its parts in a way that a bundler cannot follow.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  minify: !debug,
  // An inline map goes with the next build, so none is left behind to be packaged.
  sourcemap: debug && 'inline',
  legalComments: 'none',
  metafile: true,
  logLevel: watching ? 'info' : 'warning',
} satisfies BuildOptions;

/** esbuild watches all that it bundles, which includes the compiled kernel but not the kernel's source. */
async function watchAll(): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const rebuildKernel = (): void => {
    try {
      buildKernel();
    } catch (error) {
      console.error((error as Error).message);
    }
  };
  for (const folder of KERNEL_SOURCES) {
    watch(join(ROOT, folder), () => {
      clearTimeout(timer);
      timer = setTimeout(rebuildKernel, QUIET_MS);
    });
  }
  await (await context(OPTIONS)).watch();
}

buildKernel();
if (watching) void watchAll();
else {
  const { inputs } = buildSync(OPTIONS).metafile;
  writeFileSync(join(ROOT, 'dist', 'THIRD-PARTY-LICENSES.txt'), licencesOf([...Object.keys(inputs), KERNEL_LIBRARY]));
  writeFileSync(join(ROOT, 'dist', 'settings.schema.json'), `${JSON.stringify(settingsSchema(), undefined, 2)}\n`);
}
