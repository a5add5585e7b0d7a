import type { ConsoleMessage, Page, Request } from 'playwright';

export interface ConsoleError {
  text: string;
  /** An exception or a rejection that nothing caught, not a logged message. */
  thrown: boolean;
  /** The script that it came from, when that is known. */
  source?: string;
}

export interface LoggedRequest {
  url: string;
  method: string;
  /** Playwright's resource type, such as `stylesheet` or `image`. */
  type: string;
  pending: boolean;
  status?: number;
  /** Chromium's reason, such as `net::ERR_CONNECTION_RESET`. */
  failure?: string;
}

/** What one document did, from its arrival until the next one's. */
export interface PageLog {
  errors: ConsoleError[];
  warnings: string[];
  requests: LoggedRequest[];
  /** The kinds of the browser's own dialogs that it opened: `alert`, `confirm`. */
  dialogs: string[];
}

export interface Recorder {
  /** Call when a new document arrives. */
  turnPage(): void;
  current(): PageLog;
}

// The browser's echoes of failed requests, which are reported as requests.
const ECHO = /^(Failed to load resource|WebSocket connection to .* failed: .*(tunnel|proxy|net::))/i;
// These never count as finished when the page streams them, or does not read their body.
const DONE_AT_HEADERS = ['fetch', 'xhr', 'eventsource', 'media'];

/** A page that logs without end must not fill the memory. */
const MOST_MESSAGES = 500;

const emptyLog = (): PageLog => ({ errors: [], warnings: [], requests: [], dialogs: [] });

/** Playwright puts a message's arguments after its format, so `%s` is filled in here and `%c` dropped with its style. */
function spelledOut(message: ConsoleMessage): string {
  const text = message.text();
  if (!/%[csdifoO]/.test(text)) return text;
  const [format = text, ...values] = message.args().map(String);
  const filled = format.replace(/%([csdifoO])/g, (mark, kind) =>
    values.length
      ? values
          .splice(0, 1)
          .filter(() => kind !== 'c')
          .join('')
      : mark,
  );
  return [filled, ...values].join(' ').trim();
}

export function record(page: Page): Recorder {
  let log = emptyLog();
  const entries = new WeakMap<Request, LoggedRequest>();
  const update = (request: Request, news: Partial<LoggedRequest>): unknown =>
    Object.assign(entries.get(request) ?? {}, news);

  page.on('pageerror', ({ name, message, stack }) => {
    const source = stack?.match(/\n\s+at .*?(https?:\/\/[^\s)]+)/)?.[1];
    if (log.errors.length < MOST_MESSAGES)
      log.errors.push({ text: [name, message].filter(Boolean).join(': '), thrown: true, source });
  });
  page.on('console', (message) => {
    const isError = message.type() === 'error' || message.type() === 'assert';
    const text = spelledOut(message);
    if (ECHO.test(text)) return;
    if (isError && log.errors.length < MOST_MESSAGES)
      log.errors.push({ text, thrown: false, source: message.location().url });
    if (message.type() === 'warning' && log.warnings.length < MOST_MESSAGES) log.warnings.push(text);
  });
  page.on('request', (request) => {
    const isOwnDocument = request.isNavigationRequest() && request.frame() === page.mainFrame();
    if (isOwnDocument || !request.url().startsWith('http')) return;
    const entry = { url: request.url(), method: request.method(), type: request.resourceType(), pending: true };
    entries.set(request, entry);
    log.requests.push(entry);
  });
  page.on('response', (response) => {
    const pending = response.ok() && !DONE_AT_HEADERS.includes(response.request().resourceType());
    update(response.request(), { status: response.status(), pending });
  });
  page.on('requestfinished', (request) => update(request, { pending: false }));
  page.on('requestfailed', (request) => update(request, { pending: false, failure: request.failure()?.errorText }));
  page.on('websocket', (socket) => {
    log.requests.push({ url: socket.url().replace(/^ws/, 'http'), method: 'GET', type: 'websocket', pending: false });
  });

  return {
    turnPage() {
      log = emptyLog();
    },
    current: () => log,
  };
}
