import { setMaxListeners } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import type { Browser, CDPSession, Page, Response } from 'playwright';
import { closeInTime, within } from '../../browser/deadline.ts';
import type { Viewport } from '../plan.ts';
import { NO_SESSION, type Session } from '../session.ts';
import type { Fence } from './fence.ts';
import { createKit, type InPage } from './in-page/kit.ts';
import { painted, preparePage } from './in-page/prepare.ts';
import { recordsArrived } from './in-page/scenario.ts';
import { type PageLog, record } from './log.ts';
import { resetCookies, sendHeaders, storageSeed } from './signed-in.ts';

export interface TabOptions {
  browser: Browser | (() => Promise<Browser>);
  proxy?: Fence['proxy'];
  deadlineMs: number;
  signal: AbortSignal;
  /** For a site that is not Draftline's own. Its questions, such as "Delete this?", are answered with no. */
  site?: { origin: string; session: Session; trustsAnyCertificate: boolean; scriptBeforePage: string };
}

/** One browser tab, used for load after load, since opening a tab costs more than loading a small page. */
export interface Tab {
  page: Page;
  devtools: CDPSession;
  /** Loads with clean storage, and waits until the page is at rest. The log grows until the next document arrives. */
  load(url: string, viewport: Viewport, arrivalMs: number): Promise<PageLog>;
  /** The log of the document that is showing. */
  log(): PageLog;
  /** Styles and layout follow at once. Scripts that listen for it run in the next frame. */
  resize(size: Pick<Viewport, 'width' | 'height'>): Promise<void>;
  /** Scripts run in a world of their own, so the page's content security policy stays in force for the page. */
  runScript(source: string): Promise<unknown>;
  run<Result>(script: InPage<undefined, Result>): Promise<Result>;
  run<Argument, Result>(script: InPage<Argument, Result>, argument: Argument): Promise<Result>;
  /** Runs among the page's own variables. */
  runAsPage<Argument, Result>(script: (argument: Argument) => Result, argument: Argument): Promise<Awaited<Result>>;
  inTime<T>(work: Promise<T>): Promise<T>;
  /** Looks at something that is known outside the page, until it holds. False when time ran out. */
  until(holds: () => boolean, ms: number): Promise<boolean>;
  close(): Promise<void>;
}

/** A script threw, but the page is still answering. */
export class ScriptError extends Error {}

export class StatusError extends Error {
  readonly status: number;
  readonly retryAfter: string | undefined;

  constructor(response: Response) {
    super(`The server answered ${response.status()}.`);
    this.status = response.status();
    this.retryAfter = response.headers()['retry-after'];
  }
}

const WORLD = 'draftline';
/** Longer than any threshold for "slow", so that a request which is still pending afterwards is a slow one. */
export const REST_MS = 3500;
const POLL_MS = 5;

async function evaluate(devtools: CDPSession, expression: string, contextId?: number): Promise<unknown> {
  const options = { expression, contextId, awaitPromise: true, returnByValue: true };
  const { result, exceptionDetails } = await devtools.send('Runtime.evaluate', options);
  if (exceptionDetails) throw new ScriptError(exceptionDetails.exception?.description ?? exceptionDetails.text);
  return result.value;
}

export const withKit = <Argument>(script: InPage<Argument, unknown>, argument?: Argument): string =>
  `(${script})((${createKit})(), ${JSON.stringify(argument)})`;

export async function openTab({ browser, proxy, deadlineMs, signal, site }: TabOptions): Promise<Tab> {
  const session = site?.session ?? NO_SESSION;
  const context = await (typeof browser === 'function' ? await browser() : browser).newContext({
    proxy,
    viewport: null,
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
    acceptDownloads: false,
    ignoreHTTPSErrors: site?.trustsAnyCertificate,
    storageState: session === NO_SESSION ? undefined : { cookies: session.cookies, origins: session.origins },
  });
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send('Page.enable');
  const frameId = (await devtools.send('Page.getFrameTree')).frameTree.frame.id;
  if (site) {
    await devtools.send('Page.addScriptToEvaluateOnNewDocument', { source: site.scriptBeforePage });
    await sendHeaders(devtools, site.origin, session.headers);
  }
  const recorder = record(page);
  let world: Promise<{ executionContextId: number }> | undefined;
  devtools.on('Page.frameNavigated', ({ frame }) => {
    if (frame.id !== frameId) return;
    world = undefined;
    recorder.turnPage();
  });
  context.on('dialog', (dialog) => {
    recorder.current().dialogs.push(dialog.type());
    (site && dialog.type() !== 'beforeunload' ? dialog.dismiss() : dialog.accept()).catch(() => undefined);
  });
  const crash = new AbortController();
  page.on('crash', () => crash.abort(new Error('The page crashed.')));
  const stop = AbortSignal.any([signal, crash.signal]);
  setMaxListeners(0, stop);

  const inTime: Tab['inTime'] = (work) => within(deadlineMs, work, stop);
  const runScript: Tab['runScript'] = (source) => {
    world ??= devtools.send('Page.createIsolatedWorld', { frameId, worldName: WORLD });
    return inTime(world.then(({ executionContextId }) => evaluate(devtools, source, executionContextId)));
  };
  const run = <Argument, Result>(script: InPage<Argument, Result>, argument?: Argument): Promise<Result> =>
    runScript(withKit(script, argument)) as Promise<Result>;
  const runAsPage: Tab['runAsPage'] = (script, argument) =>
    inTime(evaluate(devtools, `(${script})(${JSON.stringify(argument)})`)) as never;
  const until: Tab['until'] = async (holds, ms) => {
    for (const end = performance.now() + ms; !holds() && performance.now() < end; ) {
      await pause(POLL_MS);
      stop.throwIfAborted();
    }
    return holds();
  };
  let size = '';
  const resize: Tab['resize'] = async ({ width, height }) => {
    if (size === `${width}x${height}`) return;
    size = `${width}x${height}`;
    const metrics = { width, height, screenWidth: width, screenHeight: height, deviceScaleFactor: 1, mobile: false };
    await inTime(devtools.send('Emulation.setDeviceMetricsOverride', metrics));
  };

  const arrive = async (url: string, viewport: Viewport): Promise<void> => {
    const { origin, hash } = new URL(url);
    // Going to an address that differs only after the # would not load anything.
    if (hash && page.url().split('#')[0] === url.split('#')[0]) await page.goto('about:blank', { timeout: 0 });
    const source = `(${preparePage})(${JSON.stringify(storageSeed(session, origin))})`;
    const [script] = await Promise.all([
      devtools.send('Page.addScriptToEvaluateOnNewDocument', { source, worldName: WORLD }),
      resetCookies(devtools, context, origin, session),
      resize(viewport),
    ]);
    try {
      const response = await page.goto(url, { waitUntil: 'domcontentloaded', timeout: 0 });
      if (response && response.status() >= 400) throw new StatusError(response);
    } finally {
      await devtools.send('Page.removeScriptToEvaluateOnNewDocument', script);
    }
  };

  const load: Tab['load'] = async (url, viewport, arrivalMs) => {
    await within(arrivalMs, arrive(url, viewport), stop);
    const log = recorder.current();
    const isQuiet = (): boolean => log.requests.every(({ pending }) => !pending);
    if (!site) await run(recordsArrived, REST_MS);
    // Painting can start more requests, for fonts and pictures, and their answers can change the page again.
    for (const end = performance.now() + REST_MS; ; ) {
      await until(isQuiet, end - performance.now());
      const seen = log.requests.length;
      await run(painted);
      if (log.requests.length === seen || performance.now() > end) return log;
    }
  };

  const close = (): Promise<void> => closeInTime(context);
  return { page, devtools, load, log: recorder.current, resize, runScript, run, runAsPage, inTime, until, close };
}
