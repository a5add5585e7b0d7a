import type { ActionFacts, Reaction } from './facts.ts';
import type { Control } from './in-page/controls.ts';
import { viewOf } from './in-page/watch.ts';
import { observe, type Stage } from './stage.ts';

interface Start {
  view: string;
  /** The place in the tab's history. */
  entry: number;
}

const entryIndex = (): number =>
  (globalThis as unknown as { navigation: { currentEntry: { index: number } | null } }).navigation.currentEntry
    ?.index ?? 0;

export const departFrom = async ({ tab }: Stage): Promise<Start> => ({
  view: await tab.run(viewOf),
  entry: await tab.run(entryIndex),
});

/** Having gone from one view to another inside the page, goes back and forward. */
export async function travel(
  stage: Stage,
  control: Control,
  { view: first, entry }: Start,
  { routedTo = '', firstChangeMs }: Reaction,
): Promise<ActionFacts['trip']> {
  const { tab } = stage;
  const second = await tab.run(viewOf);
  const trip = { control, url: routedTo, showsNewView: second !== first || firstChangeMs !== undefined };
  // A router that replaces the address leaves nothing to go back to.
  if (second === first || (await tab.run(entryIndex)) === entry) return trip;
  for (const [way, stale] of [
    ['Back', second],
    ['Forward', first],
  ] as const) {
    const go = (): Promise<unknown> => tab.run((_, delta: number) => history.go(delta), way === 'Back' ? -1 : 1);
    stage.step(`Press the browser's ${way} button.`);
    const reaction = await observe(stage, control, async () => {
      const from = tab.page.url();
      await go();
      await tab.until(() => tab.page.url() !== from, 1000);
    });
    if (!reaction.routedTo) return trip;
    if ((await tab.run(viewOf)) !== stale) continue;
    await stage.snap('after', 'main');
    return { ...trip, staleAfter: way };
  }
  return trip;
}
