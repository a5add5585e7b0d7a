import type { Page, Request } from 'playwright';

export interface ConsoleError {
  text: string;
  /** An exception or a rejection that nothing caught, not a logged message. */
  thrown: boolean;
}

export interface LoggedRequest {
  url: string;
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

export function record(page: Page): Recorder {
  let log: PageLog = { errors: [], requests: [], dialogs: [] };
  const entries = new WeakMap<Request, LoggedRequest>();
  const update = (request: Request, news: Partial<LoggedRequest>): unknown =>
    Object.assign(entries.get(request) ?? {}, news);

  page.on('pageerror', ({ name, message }) => {
    log.errors.push({ text: [name, message].filter(Boolean).join(': '), thrown: true });
  });
  page.on('console', (message) => {
    const isError = message.type() === 'error' || message.type() === 'assert';
    if (isError && !ECHO.test(message.text())) log.errors.push({ text: message.text(), thrown: false });
  });
  page.on('request', (request) => {
    const isOwnDocument = request.isNavigationRequest() && request.frame() === page.mainFrame();
    if (isOwnDocument || !request.url().startsWith('http')) return;
    const entry = { url: request.url(), type: request.resourceType(), pending: true };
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
    log.requests.push({ url: socket.url().replace(/^ws/, 'http'), type: 'websocket', pending: false });
  });

  return {
    turnPage() {
      log = { errors: [], requests: [], dialogs: [] };
    },
    current: () => log,
  };
}
