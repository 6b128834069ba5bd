/**
 * The protocol's framing over a pair of streams. The library's own lets each message wait two turns, and wakes the editor
 * for a header alone, which together take a quarter of the time that a key needs.
 */
import type { Readable, Writable } from 'node:stream';
import {
  AbstractMessageReader, AbstractMessageWriter, Disposable, ExitNotification,
  type DataCallback, type Message, type MessageReader, type MessageWriter,
} from 'vscode-languageserver/node';

const HEADER_END = '\r\n\r\n';
const CONTENT_LENGTH = /^content-length: *(\d+)/im;

export class PromptReader extends AbstractMessageReader implements MessageReader {
  private chunks: Buffer[] = [];
  private held = 0;
  /** A long message comes in many chunks, which are joined only when there are this many bytes. */
  private needed = 0;

  constructor(private readonly input: Readable) {
    super();
    input.on('error', (error) => this.fireError(error));
  }

  listen(receive: DataCallback): Disposable {
    const read = (chunk: Buffer): void => this.read(chunk, receive);
    this.input.on('data', read);
    // An editor that hangs up has as good as said so.
    this.input.once('end', () => receive({ jsonrpc: '2.0', method: ExitNotification.type.method } as Message));
    return Disposable.create(() => this.input.off('data', read));
  }

  private read(chunk: Buffer, receive: DataCallback): void {
    this.chunks.push(chunk);
    this.held += chunk.length;
    if (this.held < this.needed) return;
    const bytes = this.chunks.length === 1 ? chunk : Buffer.concat(this.chunks);
    let start = 0;
    this.needed = 0;
    for (let headerEnd; start < bytes.length && (headerEnd = bytes.indexOf(HEADER_END, start, 'latin1')) >= 0; ) {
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
    this.chunks = this.held > 0 ? [bytes.subarray(start)] : [];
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
