// npm runs this after installing in a checkout, before packing, and when it installs Stet from a git URL.
// It is JavaScript because it may have to install the tools that run TypeScript.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';

// Standard output is left to npm, which prints the tarball's name there.
const run = (command) => execSync(command, { stdio: ['ignore', 2, 2] });

// To install from git, npm runs `npm install` in a temporary clone, and by mistake passes `--global` on to it. That
// installs no tools, and leaves a link to the clone where the package is about to be unpacked, so that the command
// would vanish with the clone.
const { _PACOTE_NO_PREPARE_: isTemporaryClone, npm_config_global_prefix: prefix } = process.env;
const installed = join(prefix ?? '', process.platform === 'win32' ? '' : 'lib', 'node_modules', 'stet');
if (isTemporaryClone && existsSync(installed) && realpathSync(installed) === realpathSync('.')) {
  unlinkSync(installed);
  mkdirSync(installed);
}
if (!existsSync('node_modules/tsx'))
  run('npm ci --global=false --location=project --prefix=. --include=dev --ignore-scripts --no-audit --no-fund');

run('node --import tsx scripts/build.ts');
