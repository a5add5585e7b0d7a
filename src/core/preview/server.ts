import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { asProblem, errorCode, Problem } from '../problem.ts';
import { type FeedbackOptions, takeFeedback } from './feedback.ts';
import type { Folders } from './locate.ts';
import { EVENTS_PATH, watchForChanges } from './reload.ts';
import { respond } from './respond.ts';
import { send } from './send.ts';

export interface PreviewOptions extends Folders {
  /** The first port to try; 0 takes any. */
  port?: number;
  /** No other port will do. */
  exactPort?: boolean;
  /** It stops by itself when nothing has been asked for in this long. */
  idleMs?: number;
  /** When false, and with no `feedback`, pages are served exactly as they are on disk. */
  liveReload?: boolean;
  /** Gives every page the Feedback button. */
  feedback?: FeedbackOptions;
}

export interface Preview {
  /** Ends with a slash. */
  url: string;
  close(): Promise<void>;
  /** Settles once it has stopped, for whichever reason. */
  closed: Promise<void>;
}

const LOOPBACK = '127.0.0.1';
const FIRST_PORT = 3047;
const PORTS_TO_TRY = 200;
const IDLE_MS = 30 * 60 * 1000;

async function listen(server: Server, first: number, isExact: boolean): Promise<number> {
  const last = isExact ? first : Math.min(first + PORTS_TO_TRY - 1, 65_535);
  for (let port = first; port <= last; port++) {
    try {
      await once(server.listen(port, LOOPBACK), 'listening');
      return (server.address() as AddressInfo).port;
    } catch (error) {
      // Windows reserves ranges of ports, and refuses them with EACCES.
      if (!['EADDRINUSE', 'EACCES'].includes(errorCode(error) ?? '')) throw error;
    }
  }
  if (isExact) {
    const next = 'Name another with --port, or leave --port out to take the first free one.';
    throw new Problem('input', 'port-taken', `Port ${first} is in use, or is not open to this user.`, next);
  }
  const message = `The preview could not start: no port from ${first} to ${last} is free.`;
  throw new Problem('failure', 'no-port', message, 'Close some other previews or servers, then try again.');
}

export async function startPreview(options: PreviewOptions): Promise<Preview> {
  const { port: firstPort = FIRST_PORT, idleMs = IDLE_MS, liveReload = true, exactPort = false } = options;
  const feedback = options.feedback && takeFeedback(options.dir, options.feedback);
  const reloader = liveReload ? await watchForChanges(options) : undefined;
  const server = createServer();
  const port = await listen(server, firstPort, exactPort).catch(async (error) => {
    await reloader?.close();
    throw error;
  });

  const closed = new Promise((stopped) => server.once('close', stopped)).then(() => reloader?.close());
  const close = (): Promise<void> => {
    clearTimeout(idle);
    server.close();
    server.closeAllConnections();
    return closed;
  };
  const idle = setTimeout(close, idleMs);

  server.on('request', (request, response) => {
    // A forgotten tab reconnects by itself, which is no sign that anyone is looking.
    if (request.url !== EVENTS_PATH) idle.refresh();
    respond(request, response, options, reloader, feedback).catch((error) => {
      send(response, 500, 'text/plain', asProblem(error).message);
    });
  });
  return { url: `http://${LOOPBACK}:${port}/`, close, closed };
}
