import { PassThrough } from 'node:stream';
import {
  createConnection,
  ErrorCodes,
  ResponseError,
  StreamMessageWriter,
  type Connection,
  type ConnectionOptions,
  type Message,
  type MessageStrategy,
  type NotificationMessage,
} from 'vscode-languageserver/node';

/** The last of the two requests that has come. */
type Stage = 'initialize' | 'shutdown' | undefined;

const EXIT: NotificationMessage = { jsonrpc: '2.0', method: 'exit' };
/** The library has no way to answer a request from outside a handler, so a refused one is passed to this method's. */
const REFUSED = '$/refused';

/** Connects to the editor by the transport that the command line names. */
export function connect(): Connection {
  const connection = open({ messageStrategy: lifecycle() });
  connection.onRequest(REFUSED, ({ refusal }: { refusal?: ResponseError }) => refusal);
  return connection;
}

function open(options: ConnectionOptions): Connection {
  if (!process.argv.includes('--stdio')) return createConnection(options);

  // The library would exit as soon as the input ends, and lose the messages that it has yet to handle.
  const input = process.stdin.pipe(new PassThrough(), { end: false });
  process.stdin.once('end', () => void new StreamMessageWriter(input).write(EXIT));
  return createConnection(input, process.stdout, options);
}

function refusalOf(method: string, stage: Stage): ResponseError | undefined {
  if (stage === 'shutdown') return new ResponseError(ErrorCodes.InvalidRequest, 'Stet has been shut down.');
  if (stage === 'initialize' && method === 'initialize')
    return new ResponseError(ErrorCodes.InvalidRequest, 'Stet has been initialized already.');
  if (stage === undefined && method !== 'initialize')
    return new ResponseError(ErrorCodes.ServerNotInitialized, 'Stet has not been initialized yet.');
  return undefined;
}

/**
 * Refuses requests and drops notifications before `initialize` and after `shutdown`, as the protocol asks.
 * It also holds `exit` back until both have been answered, since `shutdown` saves the habits.
 */
function lifecycle(): MessageStrategy {
  let stage: Stage;
  let answered: unknown;
  return {
    handleMessage(message: Message & { method?: string }, next) {
      const { method } = message;
      if (method === undefined) return next(message);
      if (method === 'exit') return Promise.resolve(answered).then(() => next(message));
      const refusal = refusalOf(method, stage);
      if (refusal && !('id' in message)) return undefined;
      const handled = next(refusal ? ({ ...message, method: REFUSED, params: { refusal } } as Message) : message);
      const isStage = !refusal && (method === 'initialize' || method === 'shutdown');
      if (isStage) stage = method;
      if (isStage || refusal) answered = Promise.all([answered, handled]);
      return handled;
    },
  };
}
