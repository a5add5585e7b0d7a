import { hashValue } from '../../workspace/hash.ts';
import { createFrontier, type Frontier, type Lead, type Stop } from '../crawl/frontier.ts';
import { pageKey } from '../crawl/patterns.ts';
import type { Lane } from '../gather/lane.ts';
import { claimControls } from './claims.ts';
import { addressIn, type Site } from './context.ts';
import { type Entry, entryOf, type Journal } from './journal.ts';
import { followSafely, leadTo } from './links.ts';
import { visitSafely } from './mishap.ts';
import type { Share } from './visit.ts';

export interface Crawl {
  site: Site;
  lanes: Lane[];
  journal: Journal;
  /** The pages to begin with, and what gives those to go on with once links lead no further. */
  seeds: Lead[];
  later(): Promise<string[]>;
  samples: number;
  /** Takes the secrets out, before an entry is saved or shown. */
  clean(entry: Entry): Entry;
  onEntry(entry: Entry, known: number): void;
}

const QUICK_PAGES = 6;
/** A tab and Playwright both keep a little of every page, so a tab is replaced now and then. */
const PAGES_PER_TAB = 50;

/** A list is dealt out in turn. A crawl goes by the address, so that shards agree even if they find pages in another order. */
function isOthers({ scope: { shard, reach } }: Site, { url, index }: Stop): boolean {
  const number = reach === 'list' ? index : Number.parseInt(hashValue(pageKey(url)).slice(0, 8), 16);
  return shard !== undefined && number % shard.of !== shard.index - 1;
}

async function admitLate({ site }: Crawl, frontier: Frontier, leads: readonly Lead[]): Promise<void> {
  const unheard = leads.filter(({ url }) => !frontier.has(url));
  for (const [index, lead] of unheard.entries()) {
    if (frontier.isFull()) return frontier.turnAway(unheard.slice(index).map(({ url }) => url));
    if (frontier.isSpent(lead.url)) continue;
    const address = addressIn(site, lead.url);
    const destination = await followSafely(site, address);
    const page = leadTo(site, address, destination);
    // A sitemap's page that is missing or walled is visited all the same, so that it is listed as such.
    if (page) frontier.offer({ ...page, from: lead.from });
    else if (destination?.fault ? lead.isClickedTo || !lead.from : destination?.isWalled) frontier.offer(lead);
  }
}

/**
 * Visits every page that can be reached, several at a time. Pages hand over their links and claim their controls
 * strictly in order, so the pages chosen, and where each control is tried, do not depend on which tab was quicker.
 */
export async function crawl(job: Crawl): Promise<{ entries: Entry[]; frontier: Frontier }> {
  const { site, lanes, journal } = job;
  const { reach, maxPages } = site.scope;
  const frontier = createFrontier({
    maxPages: reach === 'quick' ? Math.min(QUICK_PAGES, maxPages) : maxPages,
    samples: job.samples,
  });
  const entries: Entry[] = [];
  const tried = new Set<string>();
  let handedOver: Promise<unknown> = Promise.resolve();
  let next = 0;

  const visit = async (stop: Stop, lane: Lane, isLate: boolean): Promise<void> => {
    const earlier = handedOver;
    let pass = (): void => undefined;
    handedOver = new Promise<void>((done) => {
      pass = done;
    });
    let shared: ReturnType<Share> | undefined;
    const share: Share = (entry, controls, brokenLinks) => {
      shared ??= earlier.then(() => {
        if (reach === 'crawl' || stop.index === 0) for (const lead of entry.leads) frontier.offer(lead);
        for (const signature of entry.claims) tried.add(signature);
        const claimed = claimControls(controls, brokenLinks, tried);
        entry.claims.push(...claimed.map(({ signature }) => signature));
        pass();
        return claimed;
      });
      return shared;
    };

    const saved = journal.take(stop.url);
    const isSettled = saved && !(site.isSignedIn && (saved.record.wall || saved.passedOver.some(({ wall }) => wall)));
    let entry = isSettled ? saved : entryOf({ url: stop.url, status: 'failed' });
    try {
      if (!isSettled) {
        // Only this shard's clicks lead to a late page, so no other would take it.
        entry.isOthers = isOthers(site, stop) && !(isLate && stop.from);
        if (!(entry.isOthers && reach === 'list')) {
          await visitSafely(site, lane, stop, entry, share);
        }
        site.signal.throwIfAborted();
      }
    } finally {
      // For a page that ended before its turn. Nothing waits for this but the next page's turn.
      void share(entry, [], []);
    }
    if (!isSettled) {
      entry = job.clean(entry);
      journal.save(entry);
    }
    entries[stop.index] = { ...entry, leads: [], claims: [] };
    job.onEntry(entry, frontier.stops.length);
  };

  const work = async (lane: Lane, lateFrom: number): Promise<void> => {
    for (let visits = 1; ; visits++) {
      for (let awaited: unknown; !frontier.stops[next] && awaited !== handedOver; ) {
        awaited = handedOver;
        await awaited;
      }
      const stop = frontier.stops[next];
      if (!stop) return;
      next++;
      await visit(stop, lane, stop.index >= lateFrom);
      if (visits % PAGES_PER_TAB === 0) await lane.reset();
    }
  };
  const drain = (lateFrom: number): Promise<unknown> => Promise.all(lanes.map((lane) => work(lane, lateFrom)));

  for (const seed of job.seeds) frontier.offer(seed);
  await drain(Number.POSITIVE_INFINITY);
  if (reach === 'crawl')
    await admitLate(
      job,
      frontier,
      (await job.later()).map((url) => ({ url })),
    );
  await drain(Number.POSITIVE_INFINITY);
  for (let from = 0; reach !== 'list' && from < frontier.stops.length; ) {
    const known = frontier.stops.length;
    await admitLate(
      job,
      frontier,
      entries.slice(from).flatMap(({ lateLeads }) => lateLeads),
    );
    await drain(known);
    from = known;
  }
  return { entries, frontier };
}
