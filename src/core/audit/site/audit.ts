import { setMaxListeners } from 'node:events';
import { Problem } from '../../problem.ts';
import { createClient } from '../crawl/client.ts';
import { serveFolder } from '../crawl/folder.ts';
import { isLoopback, isNearby } from '../crawl/hosts.ts';
import { pageKey, pathOf } from '../crawl/patterns.ts';
import { readRobots } from '../crawl/robots.ts';
import { readSitemaps } from '../crawl/sitemap.ts';
import { createFollower } from '../gather/destinations.ts';
import { raiseFence } from '../gather/fence.ts';
import { installSpy } from '../gather/in-page/spy.ts';
import { createLane } from '../gather/lane.ts';
import { NO_SESSION } from '../session.ts';
import { type Album, createAlbum } from './album.ts';
import { type Browsers, startBrowsers } from './browsers.ts';
import type { Site } from './context.ts';
import { crawl } from './crawl.ts';
import { type Entry, entryOf, type Journal, openJournal } from './journal.ts';
import { createProgress } from './progress.ts';
import type { PageRecord, Scope, SiteAudit } from './record.ts';
import type { SiteOptions, SiteRequest } from './request.ts';
import { takeSecondLook } from './second-look.ts';
import { redacted, spellingsOf } from './secrets.ts';
import { findStart } from './start.ts';

/** What all the origins of one audit share. Only a page list can have more than one. */
interface Run {
  scope: Scope;
  options: SiteOptions;
  deadlineMs: number;
  browsers: Browsers;
  journal: Journal;
  album: Album;
  progress: ReturnType<typeof createProgress>;
  secrets: string[];
  signal: AbortSignal;
}

interface Part {
  origin: string;
  seeds: string[];
  /** A folder's pages, which are audited whether or not anything links to them. */
  files?: string[];
  isFirst: boolean;
}

const TABS_PER_BROWSER = 2;
const TABS_FOR_A_REMOTE_SITE = 4;
const DEADLINE_MS = 30_000;

function recordsOf(entries: readonly Entry[], { shard }: Scope): PageRecord[] {
  const listed = new Set(entries.map(({ record }) => pageKey(record.url)));
  const own = entries.filter(({ isOthers }) => !isOthers);
  const passedOver = (shard ? own : entries)
    .flatMap((entry) => entry.passedOver)
    .filter(({ url }) => !listed.has(pageKey(url)) && listed.add(pageKey(url)));
  return [
    ...own.map(({ record }) => record),
    ...passedOver.map((page) => entryOf({ ...page, status: 'skipped' }).record),
  ];
}

async function auditOrigin(
  run: Run,
  { origin, seeds, files, isFirst }: Part,
): Promise<{ pages: PageRecord[]; notes: string[] }> {
  const { scope, options, deadlineMs, browsers, journal, album, progress, signal } = run;
  const session = (isFirst && options.session) || NO_SESSION;
  const isRemote = options.isRemote ?? !isNearby(origin);
  const client = createClient({ origin, session, isPolite: isRemote, deadlineMs, signal });
  const fence = scope.offline ? await raiseFence(`${origin}/`) : undefined;
  const tabSite = { origin, session, trustsAnyCertificate: isLoopback(origin), scriptBeforePage: `(${installSpy})()` };
  const tabs = Math.min(
    browsers.count * TABS_PER_BROWSER,
    isRemote ? TABS_FOR_A_REMOTE_SITE : Number.POSITIVE_INFINITY,
  );
  const lanes = Array.from({ length: tabs }, (_, place) =>
    createLane({ browser: () => browsers.at(place), proxy: fence?.proxy, deadlineMs, signal, site: tabSite }),
  );
  try {
    const listed = files || (!isRemote && scope.reach !== 'crawl') ? undefined : await readRobots(client, origin);
    // On this computer, robots.txt speaks to search engines about the published site, and not to its own maker.
    const robots = { allows: () => true, delayMs: 0, sitemaps: listed?.sitemaps ?? [], ...(isRemote && listed) };
    client.pace.keepGap(robots.delayMs);
    const plan = {
      baseUrl: `${origin}/`,
      pages: [],
      viewports: [],
      minTargetSize: 24,
      site: { offline: scope.offline },
    };
    const follow = createFollower(client, origin, signal);
    const site: Site = {
      origin,
      plan,
      scope,
      isRemote,
      isSignedIn: session !== NO_SESSION,
      client,
      follow,
      robots,
      album,
      signal,
    };
    await Promise.all(Array.from({ length: browsers.count }, (_, place) => browsers.at(place)));

    const clean = (entry: Entry): Entry => redacted(entry, run.secrets);
    const { entries, frontier } = await crawl({
      site,
      lanes,
      journal,
      seeds: seeds.map((path) => ({ url: isFirst ? path : origin + path })),
      later: async () => files ?? (await readSitemaps(client, origin, robots.sitemaps)).map(pathOf),
      // Each file of a folder was written by itself.
      samples: files || scope.reach === 'list' ? 0 : scope.samples,
      clean,
      onEntry: progress.add,
    });
    progress.tell('confirming');
    const [lane, ...others] = lanes;
    await Promise.all(others.map((it) => it.reset()));
    const own = entries.map((entry) => (entry.isOthers ? { ...entryOf(entry.record), isOthers: true } : entry));
    if (lane)
      await takeSecondLook({
        site,
        lane,
        entries: own,
        stops: frontier.stops,
        save: (entry) => journal.amend(clean(entry)),
      });
    const notes = [
      ...(scope.reach === 'quick' ? [] : frontier.notes()),
      ...own.flatMap((entry) => entry.notes),
      ...(client.pace.wasRefused() ? ['The server asked for fewer requests (429), so the audit slowed down.'] : []),
    ];
    return { pages: recordsOf(own, scope).map((record) => redacted(record, run.secrets)), notes };
  } finally {
    await Promise.all(lanes.map((lane) => lane.reset()));
    client.close();
    fence?.close();
  }
}

/** The listed pages by origin, in the order of the list. */
function partsOf(pages: readonly string[], base: string): Part[] {
  const byOrigin = new Map<string, string[]>();
  for (const page of pages) {
    if (!URL.canParse(page, base))
      throw new Problem(
        'input',
        'bad-address',
        `"${page}" in the page list is not an address.`,
        'Correct or remove that line.',
      );
    const { origin, href } = new URL(page, base);
    byOrigin
      .set(origin, byOrigin.get(origin) ?? [])
      .get(origin)
      ?.push(pathOf(href));
  }
  return [...byOrigin].map(([origin, seeds], index) => ({ origin, seeds, isFirst: index === 0 }));
}

/** Audits a site, a folder of HTML or a list of pages. An abort rejects with its reason, and what was saved stays. */
export async function auditSite({ target, pages = [], scope }: SiteRequest, options: SiteOptions): Promise<SiteAudit> {
  options.signal?.throwIfAborted();
  const ending = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, ending.signal]) : ending.signal;
  // Every request that is under way listens to it.
  setMaxListeners(0, signal);
  const { session, deadlineMs = DEADLINE_MS } = options;
  const [startedAt, clock] = [new Date().toISOString(), performance.now()];
  const folder = /^https?:\/\//i.test(target) ? undefined : await serveFolder(target);
  const browsers = startBrowsers(options, !scope.offline, signal);
  try {
    const secrets = spellingsOf(session?.secrets ?? []);
    const progress = createProgress(scope.categories, options);
    progress.tell('pages');
    const reach = (url: string, isOneOfMany: boolean): ReturnType<typeof findStart> =>
      findStart(url, { session, offline: scope.offline, isOneOfMany, deadlineMs, signal });
    let parts: Part[];
    if (scope.reach === 'list') {
      parts = partsOf(pages, folder?.origin ?? target).map((part) => ({
        ...part,
        files: part.origin === folder?.origin ? [] : undefined,
      }));
      for (const { origin, files, isFirst } of parts) if (!files && isFirst) await reach(origin, true);
    } else {
      const { origin, path } = folder
        ? { origin: folder.origin, path: folder.pages[0] ?? '/' }
        : await reach(target, false);
      parts = [{ origin, seeds: [path], files: folder?.pages, isFirst: true }];
    }

    const run: Run = {
      scope,
      options,
      deadlineMs,
      browsers,
      progress,
      secrets,
      signal,
      journal: openJournal(options.workDir),
      album: createAlbum(options.workDir, secrets),
    };
    const audited = [];
    for (const part of parts) audited.push(await auditOrigin(run, part));
    const records = audited.flatMap((part) => part.pages);
    return {
      version: 1,
      url: redacted({ url: parts[0] ? parts[0].origin + (parts[0].seeds[0] ?? '/') : target }, secrets).url,
      ...(folder && { folder: folder.name }),
      startedAt,
      durationMs: Math.round(performance.now() - clock),
      scope,
      framework: records.find(({ framework }) => framework)?.framework ?? null,
      pages: records,
      notes: [...new Set(audited.flatMap((part) => part.notes))],
    };
  } finally {
    ending.abort();
    await browsers.close();
    folder?.close();
  }
}
