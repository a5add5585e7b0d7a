import type { Seen } from './click.ts';
import type { ActionFacts } from './facts.ts';
import { endWalk, type FocusStop, readStop, startWalk } from './in-page/walk.ts';
import { raiseGuard, type Stage } from './stage.ts';

const MOST_STOPS = 120;
/** A page with no more stops than this is walked stop by stop. */
const SHORT_WALK = 40;
const MOST_PARTS = 12;

/** Whether the focus gets out of the ring by the ways that a keyboard user knows. */
async function escapes({ tab }: Stage, ring: readonly FocusStop[]): Promise<boolean> {
  for (const key of ['Escape', ...ring.map(() => 'Tab'), 'Tab']) {
    await tab.inTime(tab.page.keyboard.press(key));
    const { stop } = await tab.run(readStop, false);
    if (key === 'Tab' && !ring.some(({ selector }) => selector === stop?.selector)) return true;
  }
  return false;
}

/** Presses Tab from the top of the page to its end. */
export async function tryKeyboard(stage: Stage): Promise<Seen> {
  const { tab } = stage;
  await raiseGuard(stage);
  const total = await tab.run(startWalk);
  const log = tab.log();
  const walk: ActionFacts['walk'] = { stops: [] };
  stage.step('Press Tab, again and again.');
  for (let presses = 0, repeats = 0; total > 0 && presses < MOST_STOPS; presses++) {
    await tab.inTime(tab.page.keyboard.press('Tab'));
    const { stop, wasDropped, hasLeft } = await tab.run(readStop, total > SHORT_WALK);
    const opened = tab.page.context().pages().length > 1;
    if (hasLeft || opened) walk.leaver ??= stop ?? walk.stops.at(-1);
    if (wasDropped) walk.dropper ??= stop;
    if (!stop || opened || tab.log() !== log) break;
    const at = walk.stops.findIndex(({ selector }) => selector === stop.selector);
    if (at < 0) {
      walk.stops.push(stop);
      repeats = 0;
    } else if (!stop.hasParts || ++repeats > MOST_PARTS) {
      const ring = walk.stops.slice(at);
      // A ring through the whole page is the browser starting over, and a dialog is meant to keep the focus.
      const isInnocent =
        wasDropped ||
        (at === 0 && ring.length > 1 && ring.length >= total) ||
        ring.every(({ isInDialog }) => isInDialog) ||
        stop.hasParts;
      if (!isInnocent && !(await escapes(stage, ring))) walk.trap = ring;
      break;
    }
  }
  const unmarked = await tab.run(endWalk);
  // Leaving a field may have shown its error, and a focus listener may have opened a menu.
  if (walk.trap || walk.leaver || walk.stops.some(({ isField }) => isField)) stage.spoil();
  return {
    walk: { ...walk, stops: walk.stops.map((stop) => ({ ...stop, isMarked: !unmarked.includes(stop.selector) })) },
  };
}
