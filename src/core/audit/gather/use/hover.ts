import type { Kit } from '../in-page/kit.ts';
import { stillAnimations } from '../in-page/prepare.ts';
import { called, type Seen } from './click.ts';
import { areVisible, type Control, focusOn } from './in-page/controls.ts';
import { observe, pointAt, type Stage } from './stage.ts';

function describe({ find }: Kit, selector: string): { text: string; hasControls: boolean } {
  const element = find(selector);
  const CONTROLS = 'a[href], button, input, [role="menuitem"]';
  return {
    text: (element?.innerText ?? '').replace(/\s+/g, ' ').trim().slice(0, 60),
    hasControls: Boolean(element?.matches(CONTROLS) || element?.querySelector(CONTROLS)),
  };
}

/** A tooltip that a script makes anew each time is known by its words. */
function isSaid({ visible, ownText }: Kit, text: string): boolean {
  return visible('body *').some((it) => ownText(it) !== '' && text.startsWith(ownText(it).slice(0, 30)));
}

/** Points at a control, and if that shows words, tries to bring them up by keyboard. */
export async function tryHover(stage: Stage, control: Control): Promise<Seen> {
  const { tab } = stage;
  const { keyboard, mouse } = tab.page;
  const point = await pointAt(stage, control.selector);
  if (!point) return {};
  await tab.inTime(mouse.move(0, 0));
  await tab.run(stillAnimations);
  await stage.snap('before', control.selector);
  stage.step(`Point at ${called(control)}, then try to bring up the same with Tab and Enter.`);
  const reaction = await observe(stage, control, () => mouse.move(point.x, point.y));
  const action = { control, doing: `Pointing at ${called(control)}`, reaction: { ...reaction, wasSilent: false } };
  const [selector] = reaction.revealed;
  const shown = selector ? { selector, ...(await tab.run(describe, selector)) } : undefined;
  if (!shown || !/\p{L}{2}/u.test(shown.text)) return { action };
  await stage.snap('after', shown.selector);
  await observe(stage, control, () => mouse.move(0, 0));

  const isShown = async (): Promise<boolean> =>
    (await tab.run(areVisible, [shown.selector]))[0] || tab.run(isSaid, shown.text);
  const attempts = [
    () => tab.run(focusOn, control.selector),
    ...['Enter', 'ArrowDown', 'Tab', 'Enter'].map((key) => () => keyboard.press(key)),
  ];
  let showsByKeyboard = await isShown();
  for (const [index, attempt] of attempts.entries()) {
    if (showsByKeyboard) break;
    // The last Enter is for a toggle beside the trigger, never for whatever else comes next on the page.
    const isWithin = await tab.run(
      ({ find }, it: string) => find(it)?.matches(':focus-within') === true,
      control.selector,
    );
    if (index > 0 && !isWithin) break;
    await observe(stage, { ...control, isDestructive: true }, attempt);
    showsByKeyboard = await isShown();
  }
  stage.spoil();
  return { action, hover: { control, shown, showsByKeyboard } };
}
