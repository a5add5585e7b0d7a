import { isOwn } from '../address.ts';
import { isRiskyAddress, isRiskyLink } from '../crawl/caution.ts';
import type { Lead } from '../crawl/frontier.ts';
import { isNearby } from '../crawl/hosts.ts';
import { isRoute, pathOf, patternOf } from '../crawl/patterns.ts';
import type { Facts } from '../facts.ts';
import type { Destination } from '../gather/destinations.ts';
import type { PageLinks } from '../gather/in-page/links.ts';
import type { Site } from './context.ts';
import type { Entry } from './journal.ts';
import { RISKY_REASON } from './record.ts';

/** Of one page's links: how many addresses are fetched, on this computer and on somebody else's. */
const MOST = { nearby: { all: 5000, alike: 5000 }, remote: { all: 300, alike: 25 } };
const MOST_TO_OTHER_SITES = 50;

export const WALL_REASON = 'A sign-in is needed.';

/** Undefined for an address that must not be asked for. A public site cannot make the audit call on private hosts. */
export function followSafely(site: Site, url: string): Promise<Destination> | undefined {
  if (!/^https?:/.test(url) || !URL.canParse(url) || isRiskyAddress(url)) return undefined;
  if (isOwn(url, site.origin)) return site.robots.allows(url) ? site.follow(url) : undefined;
  return site.scope.offline || (site.isRemote && isNearby(url)) ? undefined : site.follow(url);
}

/** Fetches what a page links to. Gives the links with their destinations, and how many were not fetched for lack of room. */
export async function checkLinks(
  site: Site,
  found: PageLinks,
): Promise<{ navigation: Facts['navigation']; unchecked: number }> {
  const most = site.isRemote ? MOST.remote : MOST.nearby;
  const checksAll = site.scope.categories.includes('links');
  const decided = new Map<string, boolean>();
  const counts = new Map<string, number>();
  const admits = (group: string, limit: number): boolean =>
    (counts.set(group, (counts.get(group) ?? 0) + 1).get(group) ?? 0) <= limit;
  const hasRoom = (url: string): boolean => {
    const target = url.replace(/#.*/s, '');
    const fits = (): boolean =>
      isOwn(url, site.origin)
        ? admits(patternOf(pathOf(target))?.name ?? target, most.alike) && admits('own', most.all)
        : admits('other', MOST_TO_OTHER_SITES);
    if (!decided.has(target)) decided.set(target, fits());
    return decided.get(target) === true;
  };
  const links = found.links.map(async (link) => {
    const isOurs = isOwn(link.url, site.origin);
    const isWanted =
      link.by === 'departure' || (isOurs ? checksAll || site.scope.reach !== 'list' : checksAll && !site.scope.offline);
    const isFetched =
      isWanted && link.by !== 'form' && /^https?:/.test(link.url) && !isRiskyLink(link) && hasRoom(link.url);
    return { ...link, destination: isFetched ? await followSafely(site, link.url) : undefined };
  });
  return {
    navigation: { ...found, links: await Promise.all(links) },
    unchecked: [...decided.values()].filter((fits) => !fits).length,
  };
}

/** The page that an address leads to, if it is one of this site's. */
export function leadTo(site: Site, url: string, destination: Destination | undefined): Lead | undefined {
  if (!destination?.anchors || destination.isWalled || !isOwn(destination.url, site.origin)) return undefined;
  const { hash } = new URL(url);
  return { url: pathOf(destination.url.replace(/#.*/s, '') + (isRoute(hash) ? hash : '')), shape: destination.shape };
}

export const wallAt = ({ url, anchors }: Destination, asked: string): { signInAt?: string } =>
  anchors || new URL(url).origin !== new URL(asked).origin ? { signInAt: url } : {};

/** Where the crawl goes from a page, and the pages that it must pass over. */
export function waysOn(site: Site, here: string, { links }: Facts['navigation']): Pick<Entry, 'leads' | 'passedOver'> {
  const leads = new Map<string, Lead>();
  const passedOver = new Map<string, Entry['passedOver'][number]>();
  const ordered =
    site.scope.reach === 'quick' ? links.toSorted((a, b) => Number(b.isNavigation) - Number(a.isNavigation)) : links;
  for (const link of site.scope.reach === 'list' ? [] : ordered) {
    const { url, selector, destination, by } = link;
    if (by === 'form' || !isOwn(url, site.origin)) continue;
    const pass = (reason: string, wall?: object): unknown =>
      passedOver.set(pathOf(url), { url: pathOf(url), reason, wall });
    if (isRiskyLink(link)) pass(RISKY_REASON);
    else if (!site.robots.allows(url)) pass("The site's robots.txt asks robots to keep out of it.");
    else if (destination?.isWalled) pass(WALL_REASON, wallAt(destination, url));
    const signIn =
      destination?.isWalled && destination.anchors ? { url: pathOf(destination.url.replace(/\?.*/s, '')) } : undefined;
    const lead = signIn ?? leadTo(site, url, destination);
    if (lead && !leads.has(lead.url)) leads.set(lead.url, { ...lead, from: { url: here, selector } });
  }
  return { leads: [...leads.values()], passedOver: [...passedOver.values()] };
}
