import { signsOut, soundsDestructive } from '../../crawl/caution.ts';
import { painted, stillAnimations } from '../in-page/prepare.ts';
import { timersDone } from '../in-page/spy.ts';
import type { ActionFacts, DialogFacts, Reaction } from './facts.ts';
import { departFrom, travel } from './history.ts';
import { areVisible, type Control, focusOn, neighbourOf } from './in-page/controls.ts';
import { expandedState, findDialog, focusRelativeTo, menuAmong, type Opened } from './in-page/dialogs.ts';
import { fill } from './in-page/forms.ts';
import { learnRestless } from './in-page/watch.ts';
import { gatherControls, observe, pointAt, type Stage } from './stage.ts';

/** What a trial saw, and the controls that it brought into view. */
export type Seen = Partial<ActionFacts> & { revealed?: Control[] };

/** Longer than the tick of a clock. */
const IDLE_MS = 1100;
const CLOSING_MS = 1000;
const MOST_TABS = 25;

export const called = ({ name, kind }: Pick<Control, 'name' | 'kind'>): string => (name ? `"${name}"` : kind);

/** Undefined when the mouse cannot reach it. */
export async function clickOn(
  stage: Stage,
  { selector, name }: Pick<Control, 'selector' | 'name'>,
): Promise<Reaction | undefined> {
  const { mouse } = stage.tab.page;
  const point = await pointAt(stage, selector);
  if (!point) return undefined;
  // What pointing alone shows is not the click's doing.
  await stage.tab.inTime(mouse.move(point.x, point.y));
  await stage.tab.run(stillAnimations);
  return observe(stage, { selector, isDestructive: soundsDestructive(name) }, () => mouse.click(point.x, point.y));
}

async function isGoneAfter({ tab }: Stage, selector: string, act: Promise<unknown>): Promise<boolean> {
  await tab.inTime(act);
  await tab.runAsPage(timersDone, CLOSING_MS);
  // A closing animation ends in an event, which may start another.
  for (let round = 0; round < 3; round++) {
    await tab.run(stillAnimations);
    await tab.run(painted);
    if (!(await tab.run(areVisible, [selector]))[0]) return true;
  }
  return false;
}

async function tryDialog(stage: Stage, { selector, hasRole, isModal, stops, closer }: Opened): Promise<DialogFacts> {
  const { tab } = stage;
  const { keyboard, mouse } = tab.page;
  const takesFocus = (await tab.run(focusRelativeTo, selector)) === 'inside';
  let keepsFocus = true;
  for (let presses = 0; isModal && takesFocus && keepsFocus && presses < Math.min(stops + 2, MOST_TABS); presses++) {
    await tab.inTime(keyboard.press('Tab'));
    keepsFocus = (await tab.run(focusRelativeTo, selector)) !== 'outside';
  }
  await tab.run(focusOn, selector);
  const closesOnEscape = await isGoneAfter(stage, selector, keyboard.press('Escape'));
  const point = !closesOnEscape && closer && (await pointAt(stage, closer.selector));
  const isClosed =
    closesOnEscape || (point ? await isGoneAfter(stage, selector, mouse.click(point.x, point.y)) : false);
  const returnsFocus = isClosed ? (await tab.run(focusRelativeTo, selector)) === 'outside' : undefined;
  const deadCloser = point && !isClosed ? closer?.name : undefined;
  return { selector, hasRole, isModal, takesFocus, keepsFocus, closesOnEscape, returnsFocus, deadCloser };
}

async function worksByKeyboard(stage: Stage, control: Control): Promise<boolean> {
  if (control.isNative || !control.isReachable) return control.isReachable;
  if (!(await stage.restart())) return true;
  if (!(await stage.tab.run(focusOn, control.selector))) return true;
  // Something inside it that takes the focus has its own trial.
  if (!(await stage.tab.run(({ find }, selector: string) => find(selector)?.matches(':focus'), control.selector)))
    return true;
  for (const key of ['Enter', 'Space']) {
    const target = { selector: control.selector, isDestructive: soundsDestructive(control.name) };
    const reaction = await observe(stage, target, () => stage.tab.page.keyboard.press(key));
    // Space scrolls the page when nothing else takes it.
    if (
      key === 'Enter'
        ? reaction.didSomething
        : reaction.firstChangeMs !== undefined || reaction.held.length + reaction.requests.length > 0
    )
      return true;
  }
  return false;
}

async function worksLater(stage: Stage, control: Control): Promise<boolean> {
  await stage.tab.run(fill, { selector: control.selector, filling: 'valid' as const, around: true });
  stage.spoil();
  if ((await clickOn(stage, control))?.didSomething) return true;
  const neighbour = await stage.tab.run(neighbourOf, control.selector);
  if (!neighbour || signsOut(neighbour.name) || soundsDestructive(neighbour.name)) return false;
  const used = await clickOn(stage, neighbour);
  // What the neighbour brought up may close at any click.
  if (
    !used ||
    used.routedTo ||
    used.arrival ||
    used.held.length > 0 ||
    (await stage.tab.run(expandedState, neighbour.selector)) === 'true'
  )
    return false;
  return (await clickOn(stage, control))?.didSomething === true;
}

export async function tryClick(stage: Stage, control: Control): Promise<Seen> {
  const { tab } = stage;
  const { selector } = control;
  if (stage.isRetry) await tab.run(learnRestless, IDLE_MS);
  await stage.snap('before', selector);
  const wasExpanded = await tab.run(expandedState, selector);
  const start = await departFrom(stage);
  stage.step(`Click ${called(control)}.`);
  const reaction = await clickOn(stage, control);
  if (!reaction) return {};
  await stage.snap('after', reaction.screen.error?.selector ?? selector);
  const action = { control, doing: `Clicking ${called(control)}`, reaction };
  const trip = reaction.routedTo ? await travel(stage, control, start, reaction) : undefined;
  const isHere = !reaction.routedTo && !reaction.arrival;
  const shown = isHere ? reaction.revealed : [];
  const keepsOldState =
    wasExpanded === 'false' &&
    shown.length > 0 &&
    reaction.errors.length === 0 &&
    (await tab.run(expandedState, selector)) === 'false';
  const revealed = shown.length && !stage.isRetry ? await gatherControls(tab, shown) : [];
  const opened = shown.length ? await tab.run(findDialog, shown) : undefined;
  const menu = shown.length && !opened ? await tab.run(menuAmong, shown) : undefined;
  const dialog = opened && { ...(await tryDialog(stage, opened)), opener: control };
  const click = {
    ...action,
    keepsOldState: keepsOldState && !opened,
    menuStaysOpen: menu !== undefined && !(await isGoneAfter(stage, menu, tab.page.keyboard.press('Escape'))),
    worksLater: !reaction.didSomething && stage.isRetry && (await worksLater(stage, control)),
    worksByKeyboard: !reaction.didSomething || (await worksByKeyboard(stage, control)),
  };
  return { action, click, dialog, revealed, trip };
}
