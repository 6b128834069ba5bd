import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { KERNEL_LIBRARY, buildKernel } from './buildKernel';
import { licencesOf } from './licences';
import { ROOT } from './project';

buildKernel();
const { metafile } = buildSync({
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
  minify: true,
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
});
writeFileSync(
  join(ROOT, 'dist', 'THIRD-PARTY-LICENSES.txt'),
  licencesOf([...Object.keys(metafile.inputs), KERNEL_LIBRARY]),
);
