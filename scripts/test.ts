// Runs the tests in test/. `--unit` leaves out those that need an editor. Node 20's runner takes no globs.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ROOT } from './project';

const all = readdirSync(join(ROOT, 'test'), { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.test.ts'))
  .sort();
const chosen = process.argv.includes('--unit') ? all.filter((path) => !path.startsWith(`e2e${sep}`)) : all;
const args = ['--import', 'tsx', '--test', '--test-reporter=spec', ...chosen.map((path) => join('test', path))];
process.exitCode = spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
