import { fstatSync, writeFileSync } from 'node:fs';
import { fileError } from '../store/textFile';
import { ExitCode, tell } from './terminal';

/** Makes output that was cut short a fault, and lets the work go on when nobody reads the output any more. */
export function guardOutput(): void {
  let hasFailed = false;
  for (const stream of [process.stdout, process.stderr]) {
    if (fstatSync(stream.fd).isFile()) writeWhole(stream);
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // A reader such as `head` may stop early, which is no fault.
      if (error.code === 'EPIPE' || hasFailed) return;
      hasFailed = true;
      process.exitCode = ExitCode.fault;
      tell(fileError('write', 'the report', error).message);
    });
  }
}

/** Node's own stream for a file ignores how many bytes were written, so a full disk would cut the output unseen. */
function writeWhole(stream: NodeJS.WriteStream & { fd: number }): void {
  stream._write = (chunk: Buffer, _encoding, done) => {
    try {
      writeFileSync(stream.fd, chunk);
    } catch (error) {
      return done(error as Error);
    }
    done();
  };
}
