import { mark, unmark } from './in-page/mark.ts';
import type { Tab } from './tab.ts';

/** A JPEG of the window, with the element marked. */
export async function takePicture(tab: Tab, selector: string | undefined, secrets: string[]): Promise<Buffer> {
  await tab.run(mark, { selector, secrets });
  const shot = tab.devtools.send('Page.captureScreenshot', { format: 'jpeg', quality: 70, optimizeForSpeed: true });
  const { data } = await tab.inTime(shot);
  await tab.run(unmark);
  return Buffer.from(data, 'base64');
}
