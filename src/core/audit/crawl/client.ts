import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { within } from '../../browser/deadline.ts';
import { NO_SESSION, type Session } from '../session.ts';
import { isLoopback } from './hosts.ts';
import { createPace, type Pace, TRIES_WHEN_REFUSED } from './pace.ts';

export interface Answer {
  status: number;
  type: string;
  location: string | undefined;
  /** A browser would save it instead of showing it. */
  isAttachment: boolean;
  /** Empty unless it was wanted. */
  body: Buffer;
}

export interface Client {
  /** Follows no redirect. `wants` is given the content type. */
  get(url: URL, wants: (type: string) => boolean): Promise<Answer>;
  /** Of the audited origin. */
  pace: Pace;
  close(): void;
}

export interface ClientOptions {
  origin: string;
  session?: Session;
  /** Two connections, and a gap between requests. Other origins always get that. */
  isPolite?: boolean;
  deadlineMs: number;
  signal: AbortSignal;
}

export const ROBOT_NAME = 'Draftline';
const MOST_BYTES = 50 * 2 ** 20;
const POLITE_GAP_MS = 50;
const OTHER_SITE_MS = 10_000;

async function bodyOf(response: IncomingMessage): Promise<Buffer> {
  const isPacked = response.headers['content-encoding'] === 'gzip';
  const stream: Readable = isPacked ? pipeline(response, createGunzip(), () => undefined) : response;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MOST_BYTES) break;
  }
  return Buffer.concat(chunks);
}

function credentialsFor(url: URL, { cookies, headers }: Session): Record<string, string> {
  const sent = cookies.filter(
    ({ domain, path }) =>
      url.pathname.startsWith(path) &&
      (domain.startsWith('.') ? `.${url.hostname}`.endsWith(domain) : domain === url.hostname),
  );
  return sent.length ? { ...headers, cookie: sent.map(({ name, value }) => `${name}=${value}`).join('; ') } : headers;
}

/** Lets `most` callers in at a time, so that a deadline starts with the request and not with its place in the queue. */
function createDoor(most: number): <T>(work: () => Promise<T>) => Promise<T> {
  const waiting = new Set<() => void>();
  let inside = 0;
  return async (work) => {
    if (inside < most) inside++;
    else await new Promise<void>((enter) => waiting.add(enter));
    try {
      return await work();
    } finally {
      const [next] = waiting;
      if (next && waiting.delete(next)) next();
      else inside--;
    }
  };
}

export function createClient({ origin, session = NO_SESSION, isPolite, deadlineMs, signal }: ClientOptions): Client {
  const agents = { http: new http.Agent({ keepAlive: true }), https: new https.Agent({ keepAlive: true }) };
  const hosts = new Map<string, { door: ReturnType<typeof createDoor>; pace: Pace }>();
  const hostOf = (name: string): { door: ReturnType<typeof createDoor>; pace: Pace } => {
    const isGuest = isPolite || name !== origin;
    const host = hosts.get(name) ?? { door: createDoor(isGuest ? 2 : 6), pace: createPace(signal) };
    if (isGuest) host.pace.keepGap(POLITE_GAP_MS);
    hosts.set(name, host);
    return host;
  };

  const send = async (url: URL, wants: (type: string) => boolean): Promise<Answer & { retryAfter?: string }> => {
    const headers = {
      accept: 'text/html,*/*;q=0.8',
      'accept-encoding': 'gzip',
      'user-agent': `Mozilla/5.0 (compatible; ${ROBOT_NAME})`,
      ...(url.origin === origin && credentialsFor(url, session)),
    };
    const request =
      url.protocol === 'https:'
        ? https.get(url, { headers, agent: agents.https, rejectUnauthorized: !isLoopback(url.href) })
        : http.get(url, { headers, agent: agents.http });
    const read = async (): Promise<Answer & { retryAfter?: string }> => {
      const response = await new Promise<IncomingMessage>((got, failed) =>
        request.on('response', got).on('error', failed),
      );
      const { statusCode: status = 0, headers: said } = response;
      const type = said['content-type'] ?? '';
      const isWanted = status < 300 && wants(type);
      const body = isWanted ? await bodyOf(response) : Buffer.alloc(0);
      if (!isWanted) response.destroy();
      const isAttachment = /^\s*attachment/i.test(said['content-disposition'] ?? '');
      return { status, type, location: said.location, isAttachment, body, retryAfter: said['retry-after'] };
    };
    return within(url.origin === origin ? deadlineMs : Math.min(deadlineMs, OTHER_SITE_MS), read(), signal).catch(
      (error) => {
        request.destroy();
        // A kept connection that the server closed meanwhile says nothing about this address.
        if (request.reusedSocket && error?.code === 'ECONNRESET') return send(url, wants);
        throw error;
      },
    );
  };

  return {
    pace: hostOf(origin).pace,
    get(url, wants) {
      const { door, pace } = hostOf(url.origin);
      return door(async () => {
        for (let tries = 1; ; tries++) {
          signal.throwIfAborted();
          await pace.turn();
          const answer = await send(url, wants);
          if (answer.status !== 429 || tries === TRIES_WHEN_REFUSED || url.origin !== origin) return answer;
          pace.backOff(answer.retryAfter);
        }
      });
    },
    close() {
      for (const agent of Object.values(agents)) agent.destroy();
    },
  };
}
