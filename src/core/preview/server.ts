import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { asProblem, errorCode, Problem } from '../problem.ts';
import type { Folders } from './locate.ts';
import { EVENTS_PATH, watchForChanges } from './reload.ts';
import { respond, send } from './respond.ts';

export interface PreviewOptions extends Folders {
  /** The first port to try; 0 takes any. */
  port?: number;
  /** It stops by itself when nothing has been asked for in this long. */
  idleMs?: number;
  /** When false, pages are served exactly as they are on disk. */
  liveReload?: boolean;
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

async function listen(server: Server, first: number): Promise<number> {
  const last = Math.min(first + PORTS_TO_TRY - 1, 65_535);
  for (let port = first; port <= last; port++) {
    try {
      await once(server.listen(port, LOOPBACK), 'listening');
      return (server.address() as AddressInfo).port;
    } catch (error) {
      // Windows reserves ranges of ports, and refuses them with EACCES.
      if (!['EADDRINUSE', 'EACCES'].includes(errorCode(error) ?? '')) throw error;
    }
  }
  const message = `The preview could not start: no port from ${first} to ${last} is free.`;
  throw new Problem('failure', 'no-port', message, 'Close some other previews or servers, then try again.');
}

export async function startPreview(options: PreviewOptions): Promise<Preview> {
  const { port: firstPort = FIRST_PORT, idleMs = IDLE_MS, liveReload = true } = options;
  const reloader = liveReload ? await watchForChanges(options) : undefined;
  const server = createServer();
  const port = await listen(server, firstPort).catch(async (error) => {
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
    respond(request, response, options, reloader).catch((error) => {
      send(response, 500, 'text/plain', asProblem(error).message);
    });
  });
  return { url: `http://${LOOPBACK}:${port}/`, close, closed };
}
