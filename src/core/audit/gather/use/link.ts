import { called, clickOn, type Seen } from './click.ts';
import { departFrom, travel } from './history.ts';
import type { Control } from './in-page/controls.ts';
import type { Stage } from './stage.ts';

/** Clicks a link. One that the browser would follow itself is kept from leaving, and costs nothing more. */
export async function tryLink(stage: Stage, control: Control): Promise<Seen> {
  const start = await departFrom(stage);
  await stage.snap('before', control.selector);
  stage.step(`Click ${called(control)}.`);
  const reaction = await clickOn(stage, control);
  if (!reaction) return {};
  await stage.snap('after', control.selector);
  // What the next view does wrong is found when that page is audited, and where the link leads when it is fetched.
  const own = {
    ...reaction,
    destination: undefined,
    ...(reaction.routedTo && { requests: [], appeared: [], screen: { spinners: [] }, wasSilent: false }),
  };
  const action = { control, doing: `Clicking ${called(control)}`, reaction: own };
  const click = { ...action, worksByKeyboard: true, worksLater: false, menuStaysOpen: false, keepsOldState: false };
  return { action, click, trip: reaction.routedTo ? await travel(stage, control, start, reaction) : undefined };
}
