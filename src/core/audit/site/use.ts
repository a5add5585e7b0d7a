import { isOwn, shownAddress } from '../address.ts';
import type { Lead, Stop } from '../crawl/frontier.ts';
import { isRoute, pathOf } from '../crawl/patterns.ts';
import type { Facts, PageFacts } from '../facts.ts';
import type { Lane } from '../gather/lane.ts';
import type { Tab } from '../gather/tab.ts';
import { called, clickOn, type Seen } from '../gather/use/click.ts';
import { createGuard, type Guard } from '../gather/use/guard.ts';
import { areVisible, type Control, focusOn } from '../gather/use/in-page/controls.ts';
import { tryKeyboard } from '../gather/use/keyboard.ts';
import type { Stage } from '../gather/use/stage.ts';
import { isLeftAlone, type Trial, trialsOf } from '../gather/use/trials.ts';
import { findingFrom } from '../judge.ts';
import type { Viewport } from '../plan.ts';
import type { Finding } from '../result.ts';
import type { Rule } from '../rule.ts';
import { DESKTOP, PHONE, type Site } from './context.ts';
import type { Entry } from './journal.ts';
import { followSafely } from './links.ts';
import { wasStopped, withoutNoise } from './noise.ts';
import { type Opened, openPage } from './open.ts';

/** A trial, and how the page is brought to where it begins. */
interface Errand {
  trial: Trial;
  viewport: Viewport;
  /** The controls to click first, such as the one that opens its dialog. */
  openers: Control[];
  control?: Control;
}

export interface Visit {
  site: Site;
  lane: Lane;
  stop: Stop;
  whole: PageFacts;
  opened: Opened;
  /** Added to as the trials go, so that a page that hangs halfway keeps what was found. */
  entry: Entry;
}

const MOST_INSIDE = 6;
const MOST_ERRANDS = 150;

/** Uses the page's controls and judges what follows. A finding counts only if it shows again on a fresh load. */
export async function usePage(visit: Visit, controls: readonly Control[], rules: readonly Rule[]): Promise<void> {
  const { site, lane, stop, whole, entry } = visit;
  const { record } = entry;
  const atLoad = { errors: [...visit.opened.log.errors], requests: [...visit.opened.log.requests] };
  const lacksCode = atLoad.requests.some(({ url, type }) => type === 'script' && wasStopped(url, site.plan));
  let tab: Tab = visit.opened.tab;
  let guard: Guard = createGuard(tab.page.context(), site.origin);
  let standing: Viewport | undefined = DESKTOP;

  /** The guard stays up until the page is gone, since a page may send what it kept when it is left. */
  const leave = async (): Promise<void> => {
    await tab.inTime(tab.page.goto('about:blank', { timeout: 0 }));
    await tab.inTime(guard.disarm());
  };
  const reload = async (viewport: Viewport, isHurried: boolean): Promise<void> => {
    await leave();
    const opened = await openPage(site, lane, stop, { viewport, isHurried });
    if (opened.tab !== tab) guard = createGuard(opened.tab.page.context(), site.origin);
    tab = opened.tab;
    standing = viewport;
  };

  const judge = (seen: Seen): Finding[] =>
    rules
      .filter(
        ({ needs, id }) =>
          needs.every((need) => need in seen && seen[need as keyof Seen]) &&
          !(lacksCode && /^dead-|never-enables/.test(id)),
      )
      .flatMap((rule) =>
        rule.check(seen as unknown as Facts, whole).map((fault) => findingFrom(rule, fault, whole.page)),
      );

  const run = async ({ trial, viewport, openers }: Errand, isRetry: boolean) => {
    const steps: string[] = viewport === DESKTOP ? [] : [`Make the window ${viewport.width} px wide.`];
    const pictures: { before?: Buffer; after?: Buffer } = {};
    const restart = async (): Promise<boolean> => {
      if (isRetry || standing !== viewport) await reload(viewport, !isRetry);
      for (const opener of openers) if (!(await clickOn(stage, opener))) return false;
      return true;
    };
    const stage: Stage = {
      get tab() {
        return tab;
      },
      get guard() {
        return guard;
      },
      isRetry,
      allowWrites: site.scope.allowWrites,
      follow: (url) => followSafely(site, url),
      step: (text) => steps.push(text),
      async snap(when, selector) {
        if (isRetry) pictures[when] = await site.album.shoot(tab, selector);
      },
      spoil() {
        standing = undefined;
      },
      restart,
    };
    steps.push(...openers.map((opener) => `Click ${called(opener)}.`));
    const seen = (await restart()) ? await trial(stage) : {};
    // The facts of one action share its reaction.
    if (seen.action) Object.assign(seen.action.reaction, withoutNoise(seen.action.reaction, site.plan, atLoad));
    if (seen.action)
      seen.action.reaction.errors = seen.action.reaction.errors.filter(
        ({ text }) => !atLoad.errors.some((it) => it.text === text),
      );
    return { seen, steps, pictures, findings: judge(seen) };
  };

  const confirm = async (errand: Errand, first: readonly Finding[]): Promise<void> => {
    const { findings, steps, pictures } = await run(errand, true);
    standing = undefined;
    for (const finding of findings.filter(({ cause }) => first.some((it) => it.cause === cause))) {
      record.findings.push(Object.assign(finding, { steps }));
      if (!site.album.wants(finding.cause, stop.index)) continue;
      if (!pictures.after && finding.selector && finding.rule !== 'change-on-focus')
        await tab.run(focusOn, finding.selector);
      finding.screenshot = site.album.keep(pictures.after ?? (await site.album.shoot(tab, finding.selector)));
      if (pictures.before) finding.before = site.album.keep(pictures.before);
    }
  };

  const note = ({ action }: Seen, { openers }: Errand): void => {
    if (!action) return;
    const { control, doing, reaction } = action;
    for (const { method, url } of reaction.held) {
      const held = { method, url: shownAddress(url, site.origin), action: doing };
      if (!record.held.some((it) => it.method === method && it.url === held.url)) record.held.push(held);
    }
    const url = reaction.routedTo ?? reaction.departure;
    if (
      !url ||
      !isOwn(url, site.origin) ||
      control.type === 'form' ||
      control.type === 'text' ||
      (new URL(url).hash && !isRoute(new URL(url).hash))
    )
      return;
    const isClickedTo = reaction.routedTo !== undefined && openers.length === 0 && !stop.isClickedTo;
    entry.lateLeads.push({
      url: pathOf(url),
      from: { url: record.url, selector: control.selector },
      isClickedTo,
    } satisfies Lead);
  };

  const errandsFor = (control: Control, viewport: Viewport, openers: Control[] = []): Errand[] =>
    isLeftAlone(control) ? [] : trialsOf(control).map((trial) => ({ trial, viewport, openers, control }));
  const hidden = controls.filter(({ isVisible, type }) => !isVisible && type !== 'hover');
  if (hidden.length) await tab.resize(PHONE);
  const showsOnPhone = hidden.length
    ? await tab.run(
        areVisible,
        hidden.map(({ selector }) => selector),
      )
    : [];
  await tab.resize(DESKTOP);
  const errands: Errand[] = [
    ...(rules.some(({ needs }) => needs.includes('walk'))
      ? [{ trial: tryKeyboard, viewport: DESKTOP, openers: [] }]
      : []),
    ...controls.filter(({ isVisible }) => isVisible).flatMap((control) => errandsFor(control, DESKTOP)),
    ...hidden.filter((_, index) => showsOnPhone[index]).flatMap((control) => errandsFor(control, PHONE)),
  ];
  const tried = new Set(errands.map(({ control }) => control?.selector));
  const confirmed = new Set<string>();

  for (const errand of errands) {
    if (record.actions === MOST_ERRANDS) {
      entry.notes.push(`Only the first ${MOST_ERRANDS} actions were tried on ${record.url}.`);
      break;
    }
    record.actions++;
    const { seen, findings } = await run(errand, false);
    note(seen, errand);
    const fresh = findings.filter(({ cause, selector }) => !confirmed.has(`${cause} ${selector}`));
    if (fresh.length) await confirm(errand, fresh);
    for (const { cause, selector } of record.findings) confirmed.add(`${cause} ${selector}`);
    if (!errand.control || errand.openers.length > 0) continue;
    const inside = (seen.revealed ?? []).filter(
      ({ isVisible, type, selector }) => isVisible && type !== 'link' && !tried.has(selector),
    );
    for (const control of inside.slice(0, MOST_INSIDE)) {
      tried.add(control.selector);
      errands.push(...errandsFor(control, errand.viewport, [errand.control]));
    }
  }
  await leave();
}
