import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { run } from '../programs';
import { VSIX } from '../project';
import { installServerBuild } from './installServerBuild';
import type { Profile } from './profile';

const LOOPBACK = '127.0.0.1';
const OFFLINE = ['--disable-telemetry', '--disable-update-check', '--disable-workspace-trust', '--disable-proxy'];

export interface RunningServerBuild {
  /** Opens the profile's workspace on this file. */
  address(file: string): string;
  stop(): Promise<void>;
}

/** Starts VS Code's server build on a free loopback port, with stet.vsix installed. */
export async function startServerBuild(
  profile: Profile,
  environment: NodeJS.ProcessEnv = process.env,
): Promise<RunningServerBuild> {
  const root = dirname(profile.workspace);
  const command = [installServerBuild(), ...profile.args, '--config', join(root, 'code-server.yaml')];
  // It would take $PORT and $CODE_SERVER_HOST over our address, and would keep its logs among the user's data.
  const env = {
    ...environment,
    PORT: undefined,
    CODE_SERVER_HOST: undefined,
    XDG_DATA_HOME: root,
    EXTENSIONS_GALLERY: '{}',
  };
  run(process.execPath, [...command, '--install-extension', VSIX], { env });

  // It runs in a process group of its own, so that its extension hosts can be ended with it.
  const args = [...command, '--bind-addr', `${LOOPBACK}:0`, '--auth', 'none', ...OFFLINE];
  const server = spawn(process.execPath, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(server, 'exit');
  const kill = (): void => {
    if (server.pid !== undefined && server.exitCode === null && server.signalCode === null)
      process.kill(-server.pid, 'SIGKILL');
  };
  process.once('exit', kill);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit());

  const origin = await new Promise<string>((resolve, reject) => {
    let output = '';
    const read = (chunk: Buffer): void => {
      output += chunk.toString();
      const [, found] = /listening on (http:\/\/[\d.]+:\d+)\//.exec(output) ?? [];
      if (found) resolve(found);
    };
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    exited.then(() => reject(new Error(`VS Code's server build did not start:\n${output}`)), reject);
  });

  return {
    address(file) {
      // Without the host VS Code still opens the file, but shows no diagnostics in it.
      const uri = `vscode-remote://${new URL(origin).host}${join(profile.workspace, file)}`;
      const payload = JSON.stringify([['openFile', uri]]);
      return `${origin}/?${new URLSearchParams({ folder: profile.workspace, payload })}`;
    },
    async stop() {
      kill();
      await exited;
    },
  };
}
