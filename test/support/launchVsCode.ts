import { join } from 'node:path';
import { downloadAndUnzipVSCode, resolveCliPathFromVSCodeExecutablePath } from '@vscode/test-electron';
import { _electron, chromium, type Page } from 'playwright-core';
import { requireProgram, run } from '../../scripts/programs';
import { CACHE, VSIX } from '../../scripts/project';
import type { Profile } from '../../scripts/vscode/profile';
import { startServerBuild } from '../../scripts/vscode/serverBuild';
import { PATIENCE_MS } from './eventually';

const DESKTOP_VERSION = '1.100.3';
/** How long a download may stay silent before we take the machine to be offline. */
const DOWNLOAD_SILENCE_MS = 3000;
const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];

export interface Launched {
  readonly page: Page;
  stop(): Promise<void>;
}

/**
 * Starts real VS Code on a file, with stet.vsix installed: the desktop build if it can be had, else the server build in
 * Chromium.
 */
export async function launchVsCode(profile: Profile, file: string, env: NodeJS.ProcessEnv): Promise<Launched> {
  try {
    return await launchDesktop(profile, file, env);
  } catch (error) {
    console.log(`Using VS Code's server build, as the desktop build is not to be had: ${error.message}`);
    return launchInBrowser(profile, file, env);
  }
}

async function launchDesktop(profile: Profile, file: string, env: NodeJS.ProcessEnv): Promise<Launched> {
  if (process.env.STET_EDITOR === 'server') throw new Error('STET_EDITOR is "server".');
  if (process.platform === 'linux' && !env.DISPLAY && !env.WAYLAND_DISPLAY) throw new Error('there is no display.');
  const cachePath = join(CACHE, 'desktop');
  const executablePath = await downloadAndUnzipVSCode({
    version: DESKTOP_VERSION,
    cachePath,
    timeout: DOWNLOAD_SILENCE_MS,
  });
  run(
    resolveCliPathFromVSCodeExecutablePath(executablePath),
    [...profile.args, '--no-sandbox', '--install-extension', VSIX],
    { env },
  );
  const args = [...profile.args, '--no-sandbox', profile.workspace, join(profile.workspace, file)];
  // A terminal inside VS Code sets this, and it would start Electron as plain Node.
  const application = await _electron.launch({
    executablePath,
    args,
    env: { ...env, ELECTRON_RUN_AS_NODE: undefined },
  });
  return { page: await application.firstWindow(), stop: () => application.close() };
}

async function launchInBrowser(profile: Profile, file: string, env: NodeJS.ProcessEnv): Promise<Launched> {
  const executablePath = requireProgram(BROWSERS, 'chromium');
  const server = await startServerBuild(profile, env);
  let browser;
  async function stop() {
    await browser?.close();
    await server.stop();
  }
  try {
    // Nothing but the editor's own address is reachable from the browser.
    browser = await chromium.launch({
      executablePath,
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
    const page = await browser.newPage({ viewport: { width: 1100, height: 640 } });
    await page.goto(server.address(file), { timeout: PATIENCE_MS });
    return { page, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
