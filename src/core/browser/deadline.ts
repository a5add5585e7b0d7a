export class DeadlineError extends Error {
  constructor() {
    super('It did not answer in time.');
    this.name = 'DeadlineError';
  }
}

/** Stops waiting for `work` after `ms`, or on abort. The work itself goes on, and its outcome is dropped. */
export function within<T>(ms: number, work: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const settle = (finish: () => void): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
      finish();
    };
    const abort = (): void => settle(() => reject(signal?.reason));
    const timer = setTimeout(() => settle(() => reject(new DeadlineError())), ms);
    signal?.addEventListener('abort', abort);
    if (signal?.aborted) abort();
    work.then(
      (value) => settle(() => resolve(value)),
      (error) => settle(() => reject(error)),
    );
  });
}

const CLOSE_MS = 5000;

/** Never hangs and never throws: closing a page that keeps refreshing itself can take for ever. */
export const closeInTime = (thing: { close(): Promise<void> }): Promise<void> =>
  within(CLOSE_MS, thing.close()).catch(() => undefined);
