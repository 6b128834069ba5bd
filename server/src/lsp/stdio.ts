/**
 * The protocol's framing over a pair of streams. The library's own lets each message wait two turns, and wakes the editor
 * for a header alone, which together take a quarter of the time that a key needs.
 */
import { type OnReadOpts, Socket, type SocketConstructorOpts } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  Disposable,
  ExitNotification,
  type DataCallback,
  type Message,
  type MessageReader,
  type MessageWriter,
} from 'vscode-languageserver/node';

const HEADER_END = '\r\n\r\n';
const CONTENT_LENGTH = /^content-length: *(\d+)/im;

const READ_BYTES = 1 << 16;

/** Starts to hand on what a stream brings. A chunk's bytes may be written over once `take` returns. */
export type Input = (take: (chunk: Buffer) => void) => Readable;

/** A pipe is read into one buffer again and again, where `process.stdin` would make a new one for each key. */
export const standardInput: Input = (take) => {
  const buffer = Buffer.allocUnsafe(READ_BYTES);
  const callback = (length: number): boolean => (take(buffer.subarray(0, length)), true);
  const options: SocketConstructorOpts & { onread: OnReadOpts } = {
    fd: 0,
    readable: true,
    writable: false,
    onread: { buffer, callback },
  };
  try {
    return new Socket(options);
  } catch {
    // It is a file or a terminal.
    return process.stdin.on('data', take);
  }
};

export class PromptReader extends AbstractMessageReader implements MessageReader {
  private chunks: Buffer[] = [];
  private held = 0;
  /** A long message comes in many chunks, which are joined only when there are this many bytes. */
  private needed = 0;

  constructor(private readonly input: Input) {
    super();
  }

  listen(receive: DataCallback): Disposable {
    const stream = this.input((chunk) => this.read(chunk, receive));
    stream.on('error', (error) => this.fireError(error));
    // An editor that hangs up has as good as said so.
    stream.once('end', () => receive({ jsonrpc: '2.0', method: ExitNotification.type.method } as Message));
    return Disposable.create(() => stream.destroy());
  }

  private read(chunk: Buffer, receive: DataCallback): void {
    this.held += chunk.length;
    if (this.held < this.needed) return void this.chunks.push(Buffer.from(chunk));
    const bytes = this.chunks.length === 0 ? chunk : Buffer.concat([...this.chunks, chunk]);
    let start = 0;
    this.needed = 0;
    for (let headerEnd; start < bytes.length && (headerEnd = bytes.indexOf(HEADER_END, start, 'latin1')) >= 0;) {
      const body = headerEnd + HEADER_END.length;
      const end = body + Number(CONTENT_LENGTH.exec(bytes.toString('latin1', start, headerEnd))?.[1] ?? 0);
      if (end > bytes.length) {
        this.needed = end - start;
        break;
      }
      this.deliver(bytes.toString('utf8', body, end), receive);
      start = end;
    }
    this.held = bytes.length - start;
    this.chunks = this.held > 0 ? [Buffer.from(bytes.subarray(start))] : [];
  }

  /** A message that is not JSON is reported and passed over. */
  private deliver(body: string, receive: DataCallback): void {
    try {
      receive(JSON.parse(body) as Message);
    } catch (error) {
      this.fireError(error);
    }
  }
}

export class PromptWriter extends AbstractMessageWriter implements MessageWriter {
  constructor(private readonly output: Writable) {
    super();
    output.on('error', (error) => this.fireError(error));
    output.on('close', () => this.fireClose());
  }

  write(message: Message): Promise<void> {
    const body = JSON.stringify(message);
    this.output.write(`Content-Length: ${Buffer.byteLength(body)}${HEADER_END}${body}`);
    return Promise.resolve();
  }

  end(): void {
    this.output.end();
  }
}
