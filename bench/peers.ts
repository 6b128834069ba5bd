import { once } from 'node:events';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram, run } from '../scripts/programs';
import { CACHE } from '../scripts/project';
import type { Checker } from './checker';
import { MeasuredProcess, compile } from './measuredProcess';

const PACKAGES = { cspell: 'cspell-lib@9.8.0', harper: 'harper.js@2.10.0' };
export type Peer = keyof typeof PACKAGES;
export const PEERS = Object.keys(PACKAGES) as Peer[];

/** Installs the peer in the cache unless it is there, and gives the function that starts it. */
export function installPeer(peer: Peer): () => Promise<Checker> {
  const folder = join(CACHE, PACKAGES[peer]);
  const program = join(folder, 'peer.mjs');
  // The program is written last, so an interrupted installation is made again.
  if (!existsSync(program)) {
    console.error(`Installing ${PACKAGES[peer]} in ${folder}…`);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
    run(
      findProgram('npm') ?? 'npm',
      ['install', '--prefix', folder, '--ignore-scripts', '--no-audit', '--no-fund', PACKAGES[peer]],
      {
        cwd: folder,
      },
    );
  }
  compile('peerProgram.ts', program);
  return () => peerChecker(new MeasuredProcess(program, [peer]));
}

/**
 * A peer checks the whole document again after each edit, as its extension does. It is spared suggestions and the
 * protocol.
 */
async function peerChecker(peer: MeasuredProcess): Promise<Checker> {
  await once(peer.child, 'message');
  let document = '';
  const check = (text: string): Promise<number> => peer.ask({ text: (document = text) });
  return {
    process: peer,
    open: check,
    edit: (start, end, text) => check(document.slice(0, start) + text + document.slice(end)),
    close: async () => void (document = ''),
  };
}
