import { CATEGORIES } from '../categories.ts';
import { looksLikeSignIn } from '../crawl/caution.ts';
import type { Stop } from '../crawl/frontier.ts';
import { isRoute, pageKey, pathOf } from '../crawl/patterns.ts';
import type { Facts, PageFacts } from '../facts.ts';
import { readLinks } from '../gather/in-page/links.ts';
import type { Screen } from '../gather/in-page/screen.ts';
import type { Lane } from '../gather/lane.ts';
import type { Control } from '../gather/use/in-page/controls.ts';
import { gatherControls } from '../gather/use/stage.ts';
import { judgePage } from '../judge.ts';
import type { PlannedPage } from '../plan.ts';
import type { Finding } from '../result.ts';
import type { Rule } from '../rule.ts';
import { ACTION_RULES } from '../rules/actions.ts';
import { missingAnchors } from '../rules/links/broken-anchor.ts';
import { SITE_RULES, TIMING_RULES } from '../rules/list.ts';
import { illustrate } from './album.ts';
import { addressIn, DESKTOP, type Site } from './context.ts';
import type { Entry } from './journal.ts';
import { checkLinks, leadTo, WALL_REASON, waysOn } from './links.ts';
import { lookAt } from './look.ts';
import { type Opened, openPage, settledScreen } from './open.ts';
import { usePage } from './use.ts';

/** Hands over what a page found, in the order of the pages, and gives back the controls that are its to try. */
export type Share = (entry: Entry, controls: readonly Control[], brokenLinks: readonly string[]) => Promise<Control[]>;

const MOST_PER_CAUSE = 25;
/** A page with less text than this, that moves on by itself, is only a signpost. */
const SIGNPOST_LETTERS = 200;

export const plannedPage = ({ url }: Pick<Stop, 'url'>): PlannedPage => ({
  path: url.replace(/^\//, ''),
  url,
  label: url,
  transitions: [],
  inert: true,
});

export const rulesFor = ({ scope }: Site, rules: readonly Rule[]): Rule[] =>
  rules.filter(({ category }) => scope.categories.includes(category));

function capped(findings: readonly Finding[]): Finding[] {
  const counts = new Map<string, number>();
  return findings.filter(
    ({ cause }) => (counts.set(cause, (counts.get(cause) ?? 0) + 1).get(cause) ?? 0) <= MOST_PER_CAUSE,
  );
}

/** Where a page sent its visitor to sign in, by a redirect or by script. */
function signInAddress(
  asked: string,
  { here, links }: Pick<Facts['navigation'], 'here' | 'links'>,
  screen: Screen,
): string | undefined {
  if (looksLikeSignIn(asked)) return undefined;
  const hasMoved =
    new URL(here).origin !== new URL(asked).origin ||
    pageKey(pathOf(here)).replace(/\/$/, '') !== pageKey(pathOf(asked)).replace(/\/$/, '');
  if (hasMoved && (looksLikeSignIn(here) || screen.asksToSignIn)) return here;
  return links.find(({ by, url }) => by === 'departure' && looksLikeSignIn(url))?.url;
}

async function judgeAtRest(
  site: Site,
  opened: Opened,
  whole: PageFacts,
  rules: readonly Rule[],
  entry: Entry,
  place: number,
): Promise<void> {
  const { findings, checks } = judgePage(whole, rules);
  const { framework, load, navigation } = whole.views[0]?.facts ?? {};
  const { record } = entry;
  record.findings = capped(findings);
  record.crashes = checks.flatMap(({ rule, error }) => (error ? `${rule}: ${error}` : []));
  record.checked = CATEGORIES.filter(
    (category) => site.scope.categories.includes(category) && checks.every((it) => it.ran || it.category !== category),
  );
  record.framework = framework?.name;
  record.metrics = load && {
    loadMs: load.loadMs,
    lcpMs: load.lcpMs,
    cls: load.cls,
    requests: load.requests,
    blockingMs: load.blockingMs,
  };
  entry.slowCauses = record.findings
    .filter(({ rule }) => TIMING_RULES.some(({ id }) => id === rule))
    .map(({ cause }) => cause);
  // A script on the other page may make the anchor, which only a browser can tell.
  const doubted = (
    navigation && rules.some(({ id }) => id === 'broken-anchor') ? missingAnchors(navigation, site.origin) : []
  ).filter(({ isDoubtful }) => isDoubtful);
  entry.doubtedAnchors = doubted.map(({ url, name, detail }) => ({
    url: pathOf(url),
    name,
    cause: `broken-anchor ${detail}`,
  }));
  await illustrate(
    record.findings.filter(({ cause }) => site.album.wants(cause, place)),
    opened.tab,
    site.album,
    DESKTOP,
  );
}

/** Audits one page into `entry`. Throws when the page does not load, hangs or crashes. */
export async function visitPage(site: Site, lane: Lane, stop: Stop, entry: Entry, share: Share): Promise<void> {
  const { record } = entry;
  const asked = addressIn(site, stop.url);
  let opened = await openPage(site, lane, stop);
  let found = await opened.tab.run(readLinks);
  const departure = found.links.find(
    ({ by, url }) => by === 'departure' && url.replace(/#.*/s, '') !== found.here.replace(/#.*/s, ''),
  );
  const isSignpost =
    departure !== undefined &&
    (await opened.tab.run(() => document.body?.innerText.trim().length ?? 0)) < SIGNPOST_LETTERS;
  if (isSignpost && !looksLikeSignIn(departure.url)) {
    const { navigation } = await checkLinks(site, { ...found, links: [departure] });
    const lead = leadTo(site, departure.url, navigation.links[0]?.destination);
    if (lead && site.scope.reach === 'crawl') {
      Object.assign(record, { status: 'skipped', reason: `It moves on to ${lead.url}.` });
      entry.leads = [lead];
      return;
    }
    if (lead) {
      opened = await openPage(site, lane, lead);
      found = await opened.tab.run(readLinks);
    }
  }
  const isLeaving = found.links.some(({ by }) => by === 'departure');
  const screen = await settledScreen(opened, !isLeaving);
  if (screen.waited) found = await opened.tab.run(readLinks);
  const signInAt = signInAddress(asked, found, screen);
  if (signInAt) {
    Object.assign(record, { status: 'skipped', reason: WALL_REASON, wall: { signInAt } });
    if (site.scope.reach !== 'list' && signInAt.startsWith(`${site.origin}/`))
      entry.leads = [{ url: pathOf(signInAt.replace(/\?[^#]*/, '')) }];
    return;
  }
  const isEmptyRoute =
    screen.blankAt && screen.letters > 0 && isRoute(new URL(asked).hash) && opened.log.errors.length === 0;
  if (stop.from && (isEmptyRoute || screen.error?.isNotFound) && !/404|not-?found/i.test(stop.url)) {
    Object.assign(record, {
      status: 'skipped',
      reason: isEmptyRoute ? 'It shows an empty view.' : `It says "${screen.error?.text}".`,
    });
    entry.isMissing = true;
    return;
  }

  const controls = site.scope.interact && !entry.isOthers ? await gatherControls(opened.tab) : [];
  const checking = checkLinks(site, found).then(({ navigation, unchecked }) => {
    Object.assign(entry, waysOn(site, record.url, navigation));
    if (unchecked)
      entry.notes.push('Some pages have too many links to check them all, so a sample of each kind was checked.');
    return navigation;
  });
  const sharing = checking.then(({ links }) =>
    share(
      entry,
      controls,
      links.filter(({ destination }) => destination?.fault).map(({ url }) => url),
    ),
  );
  // Either may fail while the page is still being looked at. They are awaited below.
  sharing.catch(() => undefined);
  if (entry.isOthers) {
    await sharing;
    return;
  }
  const rules = rulesFor(site, SITE_RULES).filter(({ id }) => !(isLeaving && id === 'blank-screen'));
  const view = await lookAt(site, opened, screen, rules);
  view.facts.navigation = await checking;
  const whole: PageFacts = {
    plan: site.plan,
    page: { ...plannedPage(stop), inert: !stop.from || screen.hasControls },
    views: [view],
  };
  await judgeAtRest(site, opened, whole, rules, entry, stop.index);
  record.status = 'audited';
  if (screen.asksToSignIn) record.wall = { signInAt: found.here };
  const actionRules = rulesFor(site, ACTION_RULES);
  if (site.scope.interact && actionRules.length)
    await usePage({ site, lane, stop, whole, opened, entry }, await sharing, actionRules);
}
