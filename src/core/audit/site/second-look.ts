import type { Stop } from '../crawl/frontier.ts';
import { readFramework } from '../gather/in-page/framework.ts';
import { readImages } from '../gather/in-page/images.ts';
import { readLinks } from '../gather/in-page/links.ts';
import type { Lane } from '../gather/lane.ts';
import { REST_MS } from '../gather/tab.ts';
import { findingFrom, judgePage } from '../judge.ts';
import type { Finding } from '../result.ts';
import { BROKEN_ROUTE } from '../rules/links/broken-route.ts';
import { TIMING_RULES } from '../rules/list.ts';
import { illustrate } from './album.ts';
import { DESKTOP, type Site } from './context.ts';
import type { Entry } from './journal.ts';
import { measureLoad } from './look.ts';
import { openPage, settledScreen } from './open.ts';
import { plannedPage } from './visit.ts';

/** What is done with one tab, once the pages are through and nothing else is running. */
export interface SecondLook {
  site: Site;
  lane: Lane;
  entries: Entry[];
  stops: readonly Stop[];
  save(entry: Entry): void;
}

const MOST_ANCHOR_PAGES = 40;
const ENOUGH_PROOF = 3;

/** A page that fails now keeps what was found on it before. */
async function orElse<T>({ site, lane }: SecondLook, work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch {
    site.signal.throwIfAborted();
    await lane.reset();
    return undefined;
  }
}

/** Slowness counts only if it shows again with nothing else going on. */
async function confirmSlowness(look: SecondLook): Promise<void> {
  const { site, lane, entries, stops } = look;
  const proofs = new Map<string, number>();
  for (const [index, entry] of entries.entries()) {
    const stop = stops[index];
    if (!stop || entry.slowCauses.every((cause) => (proofs.get(cause) ?? 0) >= ENOUGH_PROOF)) continue;
    // A new tab has nothing cached.
    await lane.reset();
    const again = await orElse(look, async () => {
      const opened = await openPage(site, lane, stop);
      await settledScreen(opened, true);
      const { isInDevelopment } = await opened.tab.runAsPage(readFramework, undefined);
      const views = [
        { viewport: DESKTOP, facts: { load: await measureLoad(site, opened, isInDevelopment) }, crashes: {} },
      ];
      return judgePage({ plan: site.plan, page: plannedPage(stop), views }, TIMING_RULES);
    });
    const rules = new Set(again?.findings.map(({ rule }) => rule));
    const first = entry.record.findings.filter(({ cause }) => entry.slowCauses.includes(cause));
    const confirmed = (again?.findings ?? []).filter(
      ({ rule }) => rules.has(rule) && first.some((it) => it.rule === rule),
    );
    for (const { cause } of confirmed) proofs.set(cause, (proofs.get(cause) ?? 0) + 1);
    const pictured = confirmed.map((it) => ({
      ...it,
      screenshot: first.find(({ cause }) => cause === it.cause)?.screenshot,
    }));
    entry.record.findings = [...entry.record.findings.filter((it) => !first.includes(it)), ...pictured];
    const [metrics] = again?.metrics ?? [];
    if (metrics && entry.record.metrics)
      Object.assign(entry.record.metrics, { loadMs: metrics.loadMs, lcpMs: metrics.lcpMs, cls: metrics.cls });
    entry.slowCauses = [];
    look.save(entry);
  }
}

async function confirmAnchors(look: SecondLook): Promise<void> {
  const doubted = look.entries.flatMap(({ doubtedAnchors }) => doubtedAnchors);
  const cleared = new Set<string>();
  for (const url of [...new Set(doubted.map((it) => it.url))].slice(0, MOST_ANCHOR_PAGES)) {
    const anchors = await orElse(look, async () => {
      const opened = await openPage(look.site, look.lane, { url });
      await settledScreen(opened, true);
      return (await opened.tab.run(readLinks)).anchors;
    });
    for (const it of doubted) if (it.url === url && anchors?.includes(it.name)) cleared.add(it.cause);
  }
  for (const { record } of look.entries) record.findings = record.findings.filter(({ cause }) => !cleared.has(cause));
}

/** A view that does not exist is the fault of the links that lead to it. */
function blameLinks({ site, entries, stops }: SecondLook): void {
  for (const [index, { record, isMissing }] of entries.entries()) {
    if (!isMissing || !site.scope.categories.includes('links')) continue;
    const detail = `The link goes to ${record.url}. ${record.reason}`;
    record.findings = (stops[index]?.referrers ?? []).map(({ url, selector }) =>
      findingFrom(BROKEN_ROUTE, { selector, detail, missing: record.url }, plannedPage({ url })),
    );
  }
}

/** Leaves one picture for each cause, and takes those that are still lacking. */
async function completePictures(look: SecondLook): Promise<void> {
  const { site, lane, entries, stops } = look;
  const pictured = new Set<string>();
  const findings = entries.flatMap(({ record }) => record.findings);
  for (const finding of findings.filter(({ screenshot }) => screenshot)) {
    if (pictured.has(finding.cause)) Object.assign(finding, { screenshot: undefined, before: undefined });
    pictured.add(finding.cause);
  }
  const lacking = new Map<string, Finding[]>();
  for (const finding of findings) {
    if (pictured.has(finding.cause)) continue;
    // A page that does not load is shown by the link to it, where there is one.
    const from = finding.rule === 'page-load' ? stops.find(({ url }) => url === finding.url)?.from : finding;
    if (!from) continue;
    pictured.add(finding.cause);
    lacking.set(from.url, [...(lacking.get(from.url) ?? []), finding]);
  }
  for (const [url, own] of lacking) {
    await orElse(look, async () => {
      const { tab } = await openPage(site, lane, stops.find((stop) => stop.url === url) ?? { url });
      await tab.run(readImages, REST_MS);
      const marked = own.map((it) =>
        it.url === url ? it : { ...it, selector: stops.find((stop) => stop.url === it.url)?.from?.selector },
      );
      await illustrate(marked, tab, site.album, DESKTOP);
      for (const [index, finding] of own.entries()) finding.screenshot = marked[index]?.screenshot;
    });
  }
}

export async function takeSecondLook(look: SecondLook): Promise<void> {
  await confirmSlowness(look);
  await confirmAnchors(look);
  blameLinks(look);
  await completePictures(look);
}
