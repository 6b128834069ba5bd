import { existsSync, mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findProgram, requireProgram, run } from '../programs';
import { CACHE } from '../project';

/** This code-server is VS Code 1.100, the last that runs on Node 20. */
const VERSION = '4.100.3';

/** Installs VS Code's server build from npm unless it is in the cache, and gives the script that starts it. */
export function installServerBuild(): string {
  // Native modules suit only the Node that they were built for.
  const folder = join(CACHE, `code-server-${VERSION}-abi${process.versions.modules}`);
  if (!existsSync(folder)) {
    console.log(`Installing VS Code's server build in ${folder}. This happens once and takes a minute or two…`);
    mkdirSync(CACHE, { recursive: true });
    // It is built aside and then moved, so that an interrupted run is never taken for a finished one.
    const staging = mkdtempSync(join(CACHE, 'staging-'));
    try {
      const built = build(staging);
      if (!existsSync(folder)) renameSync(built, folder);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  }
  return join(folder, 'out/node/entry.js');
}

function build(staging: string): string {
  if (process.platform === 'win32')
    throw new Error("VS Code's server build does not run on Windows. Install desktop VS Code.");
  requireProgram(['c++', 'g++'], 'build-essential');
  requireProgram(['python3'], 'python3');
  const root = join(staging, 'package');
  const vscode = join(root, 'lib/vscode');

  run('npm', ['pack', `code-server@${VERSION}`], { cwd: staging });
  run('tar', ['-xzf', `code-server-${VERSION}.tgz`], { cwd: staging });
  // The install scripts fetch binaries from outside npm. We skip them and compile the few modules that the editor
  // cannot do without.
  for (const cwd of [root, vscode, join(vscode, 'extensions')]) {
    run('npm', ['install', '--ignore-scripts', '--omit=dev', '--no-audit', '--no-fund'], { cwd });
  }
  compile(root, ['argon2']);
  compile(vscode, ['@vscode/spdlog', 'native-watchdog']);
  symlinkSync('node_modules', join(vscode, 'node_modules.asar'));
  linkRipgrep(join(vscode, 'node_modules/@vscode/ripgrep/bin'));
  return root;
}

function compile(cwd: string, modules: string[]): void {
  const prefix = dirname(dirname(realpathSync(process.execPath)));
  const ownHeaders = existsSync(join(prefix, 'include/node/node.h')) ? { npm_config_nodedir: prefix } : {};
  run('npm', ['rebuild', ...modules], {
    cwd,
    env: { ...process.env, ...ownHeaders, npm_config_build_from_source: 'true' },
  });
}

/** Only searching across files needs it, so the editor does without when it is missing. */
function linkRipgrep(folder: string): void {
  const ripgrep = findProgram('rg');
  if (!ripgrep) return;
  mkdirSync(folder, { recursive: true });
  symlinkSync(ripgrep, join(folder, 'rg'));
}
