// Opens the samples in a VS Code that has Stet installed and leaves the user's own profile alone.
import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findProgram, run } from './programs';
import { ROOT, VSIX } from './project';
import { createProfile } from './vscode/profile';
import { startServerBuild } from './vscode/serverBuild';

const FIRST_SAMPLE = 'welcome.md';

async function start(): Promise<void> {
  // The folder is left behind, as it may hold something that the user wrote.
  const profile = createProfile(mkdtempSync(join(tmpdir(), 'stet-')));
  cpSync(join(ROOT, 'samples'), profile.workspace, { recursive: true });

  const code = findProgram('code');
  if (code) {
    run(code, [...profile.args, '--install-extension', VSIX]);
    run(code, [...profile.args, '--new-window', profile.workspace, join(profile.workspace, FIRST_SAMPLE)]);
    console.log(`Opened ${profile.workspace} in VS Code.`);
  } else {
    const server = await startServerBuild(profile);
    console.log('\nVS Code is running with Stet. Open this address in a browser, and press Ctrl+C here to stop.\n');
    console.log(server.address(FIRST_SAMPLE));
  }
}

start().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
