import { PassThrough } from 'node:stream';
import {
  createConnection,
  StreamMessageWriter,
  type Connection,
  type Message,
  type MessageStrategy,
  type NotificationMessage,
} from 'vscode-languageserver/node';

const EXIT: NotificationMessage = { jsonrpc: '2.0', method: 'exit' };

/** Connects to the editor by the transport that the command line names. */
export function connect(): Connection {
  const options = { messageStrategy: lifecycle() };
  if (!process.argv.includes('--stdio')) return createConnection(options);

  // The library would exit as soon as the input ends, and lose the messages that it has yet to handle.
  const input = process.stdin.pipe(new PassThrough(), { end: false });
  process.stdin.once('end', () => void new StreamMessageWriter(input).write(EXIT));
  return createConnection(input, process.stdout, options);
}

/** Holds `exit` back until `initialize` and `shutdown`, which saves the habits, have been answered. */
function lifecycle(): MessageStrategy {
  let answered: unknown;
  return {
    handleMessage(message: Message & { method?: string }, next) {
      if (message.method === 'exit') return Promise.resolve(answered).then(() => next(message));
      const handled = next(message);
      if (message.method === 'initialize' || message.method === 'shutdown') answered = handled;
      return handled;
    },
  };
}
