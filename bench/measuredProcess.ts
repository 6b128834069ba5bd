import { type ChildProcess, type Serializable, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import type { MemoryUse } from './probe';

/** This temporary folder also stands in for the user's configuration folder. */
export const scratch = mkdtempSync(join(tmpdir(), 'stet-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

/** Compiles a file of this folder ahead, as a TypeScript loader in the measured process would be measured with it. */
export function compile(source: string, outfile: string): string {
  const format = outfile.endsWith('.mjs') ? 'esm' : 'cjs';
  buildSync({ entryPoints: [join(__dirname, source)], outfile, format, platform: 'node', logLevel: 'warning' });
  return outfile;
}

const probe = compile('probe.ts', join(scratch, 'probe.cjs'));

/** A checker's process. It sees none of the user's own dictionaries and habits. */
export class MeasuredProcess {
  readonly child: ChildProcess;
  private readonly ended: Promise<unknown>;
  private stopping = false;

  constructor(program: string, args: string[]) {
    this.child = fork(program, args, {
      cwd: scratch,
      env: { ...process.env, XDG_CONFIG_HOME: scratch },
      execArgv: ['--expose-gc', '--require', probe],
      stdio: ['pipe', 'pipe', 'inherit', 'ipc'],
    });
    this.ended = once(this.child, 'exit');
    this.child.on('exit', (code, signal) => {
      if (!this.stopping)
        throw new Error(`${program} ${args.join(' ')} ended early, with ${signal ?? `exit code ${code}`}`);
    });
  }

  async ask<T>(question: Serializable): Promise<T> {
    this.child.send(question);
    return (await once(this.child, 'message'))[0] as T;
  }

  memory(): Promise<MemoryUse> {
    return this.ask('memory');
  }

  async stop(): Promise<void> {
    this.stopping = true;
    this.child.kill();
    await this.ended;
  }
}
