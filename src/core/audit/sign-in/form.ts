import { setTimeout as pause } from 'node:timers/promises';
import type { Frame, Page } from 'playwright';
import { within } from '../../browser/deadline.ts';
import { isOwn } from '../address.ts';
import { lookForForm, MARK, type Sight } from './in-page.ts';

const STEP_MS = 15_000;
const LOOK_EVERY_MS = 100;
/** A page that has asked for nothing for this long is taken to be at rest. */
const QUIET_MS = 700;

export type Seen = Sight & { frame: Frame };

/** The few things that signing in does to a page, each with a deadline. */
export interface Form {
  /** Waits until `isWanted` holds or the page is at rest, and gives what it then shows. */
  look(isWanted?: (seen: Seen) => boolean, quietMs?: number): Promise<Seen>;
  fill(seen: Seen, field: 'username' | 'password', text: string): Promise<void>;
  submit(seen: Seen): Promise<void>;
  goIn(seen: Seen): Promise<void>;
}

export function formOf(page: Page, signal: AbortSignal): Form {
  const pending = new Set<unknown>();
  let lastActive = Date.now();
  const stir = (): void => {
    lastActive = Date.now();
  };
  const isBrief = (type: string): boolean => ['document', 'script', 'fetch', 'xhr'].includes(type);
  page.on('request', (request) => isBrief(request.resourceType()) && pending.add(request));
  page.on('requestfinished', (request) => pending.delete(request) && stir());
  page.on('requestfailed', (request) => pending.delete(request) && stir());

  const inTime = <T>(work: Promise<T>): Promise<T> => within(STEP_MS, work, signal);
  const marked = ({ frame }: Seen, role: string) => frame.locator(`[${MARK}=${role}]`).first();

  /** Undefined while the page is between two documents. Another site's frame is never given the password. */
  async function glance(): Promise<Seen | undefined> {
    const frames = page.frames().filter((frame) => frame === page.mainFrame() || isOwn(frame.url(), page.url()));
    const read = async (frame: Frame): Promise<Seen> => ({ ...(await frame.evaluate(lookForForm, MARK)), frame });
    const seen = await inTime(Promise.all(frames.map(read))).catch(() => []);
    return seen.find(({ hasPassword }) => hasPassword) ?? seen[0];
  }

  return {
    async look(isWanted, quietMs = QUIET_MS) {
      stir();
      for (const end = Date.now() + STEP_MS; ; await pause(LOOK_EVERY_MS, undefined, { signal })) {
        const isResting = !pending.size && Date.now() - lastActive > quietMs;
        const seen = await glance();
        if (seen && (isResting || Date.now() > end || (!pending.size && isWanted?.(seen)))) return seen;
        if (Date.now() > end + STEP_MS) throw new Error('The page stopped answering.');
      }
    },
    fill: (seen, field, text) => inTime(marked(seen, field).fill(text)),
    async submit(seen) {
      const button = marked(seen, 'submit');
      const field = marked(seen, seen.hasPassword ? 'password' : 'username');
      // Some forms enable their button only when a field is left. Enter on it also works under a cookie banner.
      await inTime(field.blur());
      const isPressable = (await inTime(button.count())) > 0 && (await inTime(button.isEnabled()));
      await inTime((isPressable ? button : field).press('Enter', { noWaitAfter: true }));
    },
    goIn: (seen) => inTime(marked(seen, 'wayIn').dispatchEvent('click')),
  };
}
