import { setTimeout as pause } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'playwright';
import { closeInTime, within } from '../../browser/deadline.ts';
import type { Viewport } from '../plan.ts';
import type { Fence } from './fence.ts';
import { createKit, type InPage } from './in-page/kit.ts';
import { painted, preparePage } from './in-page/prepare.ts';
import { recordsArrived } from './in-page/scenario.ts';
import { type PageLog, record } from './log.ts';

export interface TabOptions {
  browser: Browser;
  proxy: Fence['proxy'];
  deadlineMs: number;
  signal: AbortSignal;
}

/** One browser tab, used for load after load, since opening a tab costs more than loading a small page. */
export interface Tab {
  page: Page;
  /** Loads with clean storage, and waits until the page is at rest. The log grows until the next document arrives. */
  load(url: string, viewport: Viewport, arrivalMs: number): Promise<PageLog>;
  /** Scripts run in a world of their own, so the page's content security policy stays in force for the page. */
  runScript(source: string): Promise<unknown>;
  run<Result>(script: InPage<undefined, Result>): Promise<Result>;
  run<Argument, Result>(script: InPage<Argument, Result>, argument: Argument): Promise<Result>;
  inTime<T>(work: Promise<T>): Promise<T>;
  /** Looks at something that is known outside the page, until it holds. False when time ran out. */
  until(holds: () => boolean, ms: number): Promise<boolean>;
  close(): Promise<void>;
}

/** A script threw, but the page is still answering. */
export class ScriptError extends Error {}

export class StatusError extends Error {
  readonly status: number;

  constructor(status: number) {
    super(`The server answered ${status}.`);
    this.status = status;
  }
}

const WORLD = 'draftline';
/** Longer than any threshold for "slow", so that a request which is still pending afterwards is a slow one. */
export const REST_MS = 3500;
const POLL_MS = 5;

async function evaluate(session: CDPSession, frameId: string, expression: string): Promise<unknown> {
  const world = await session.send('Page.createIsolatedWorld', { frameId, worldName: WORLD });
  const { result, exceptionDetails } = await session.send('Runtime.evaluate', {
    expression,
    contextId: world.executionContextId,
    awaitPromise: true,
    returnByValue: true,
  });
  if (exceptionDetails) throw new ScriptError(exceptionDetails.exception?.description ?? exceptionDetails.text);
  return result.value;
}

export async function openTab({ browser, proxy, deadlineMs, signal }: TabOptions): Promise<Tab> {
  const context = await browser.newContext({
    proxy,
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
    acceptDownloads: false,
  });
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await session.send('Page.enable');
  const frameId = (await session.send('Page.getFrameTree')).frameTree.frame.id;
  const recorder = record(page);
  session.on('Page.frameNavigated', ({ frame }) => frame.id === frameId && recorder.turnPage());
  context.on('dialog', (dialog) => dialog.accept().catch(() => undefined));
  const crash = new AbortController();
  page.on('crash', () => crash.abort(new Error('The page crashed.')));
  const stop = AbortSignal.any([signal, crash.signal]);

  const inTime: Tab['inTime'] = (work) => within(deadlineMs, work, stop);
  const runScript: Tab['runScript'] = (source) => inTime(evaluate(session, frameId, source));
  const run = <Argument, Result>(script: InPage<Argument, Result>, argument?: Argument): Promise<Result> =>
    runScript(`(${script})((${createKit})(), ${JSON.stringify(argument)})`) as Promise<Result>;
  const until: Tab['until'] = async (holds, ms) => {
    for (const end = performance.now() + ms; !holds() && performance.now() < end; ) {
      await pause(POLL_MS);
      stop.throwIfAborted();
    }
    return holds();
  };

  const arrive = async (url: string, { width, height }: Viewport): Promise<void> => {
    const size = page.viewportSize();
    const source = `(${preparePage})()`;
    const [script] = await Promise.all([
      session.send('Page.addScriptToEvaluateOnNewDocument', { source, worldName: WORLD }),
      session.send('Storage.clearDataForOrigin', { origin: new URL(url).origin, storageTypes: 'cookies,indexeddb' }),
      size?.width === width && size.height === height ? undefined : page.setViewportSize({ width, height }),
    ]);
    const response = await page.goto(url, { waitUntil: 'domcontentloaded', timeout: 0 });
    await session.send('Page.removeScriptToEvaluateOnNewDocument', script);
    if (response && response.status() >= 400) throw new StatusError(response.status());
  };

  const load: Tab['load'] = async (url, viewport, arrivalMs) => {
    await within(arrivalMs, arrive(url, viewport), stop);
    const log = recorder.current();
    const isQuiet = (): boolean => log.requests.every(({ pending }) => !pending);
    await run(recordsArrived, REST_MS);
    // Painting can start more requests, for fonts and pictures, and their answers can change the page again.
    for (const end = performance.now() + REST_MS; ; ) {
      await until(isQuiet, end - performance.now());
      const seen = log.requests.length;
      await run(painted);
      if (log.requests.length === seen || performance.now() > end) return log;
    }
  };

  return { page, load, runScript, run, inTime, until, close: () => closeInTime(context) };
}
