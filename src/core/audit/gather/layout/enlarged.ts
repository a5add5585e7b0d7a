import type { Tab } from '../tab.ts';
import type { SeenFlaw } from './in-page/flaws.ts';
import type { Probe } from './probe.ts';

/** Doubles the text for the length of `work`. Changing the browser's own font size moves the breakpoints that are given in em, as it does for a reader. */
export async function whileEnlarged<T>(
  { devtools, inTime }: Tab,
  probe: Probe,
  work: (flaws: SeenFlaw[]) => Promise<T>,
): Promise<T> {
  const scale = (times: number): Promise<unknown> =>
    inTime(devtools.send('Page.setFontSizes', { fontSizes: { standard: 16 * times, fixed: 13 * times } }));
  await probe('noteSizes');
  try {
    await scale(2);
    return await work(await probe('lookEnlarged'));
  } finally {
    await Promise.all([scale(1), probe('shrink')]);
  }
}
