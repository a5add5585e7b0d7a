import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashValue } from '../../workspace/hash.ts';
import { whileEnlarged } from '../gather/layout/enlarged.ts';
import { openProbe } from '../gather/layout/probe.ts';
import { takePicture } from '../gather/picture.ts';
import type { Tab } from '../gather/tab.ts';
import type { Viewport } from '../plan.ts';
import type { Finding } from '../result.ts';
import { enlargedText } from '../rules/accessibility/enlarged-text.ts';

/** The audit's pictures: one for each cause, from the earliest page that shows it. */
export interface Album {
  /** Whether the page at this place in the audit is the earliest so far to show the cause. It counts as that from now on. */
  wants(cause: string, place: number): boolean;
  shoot(tab: Tab, selector: string | undefined): Promise<Buffer>;
  /** Gives the picture's name. */
  keep(picture: Buffer): string;
}

export function createAlbum(workDir: string, secrets: string[]): Album {
  const places = new Map<string, number>();
  return {
    wants(cause, place) {
      if ((places.get(cause) ?? Number.POSITIVE_INFINITY) <= place) return false;
      places.set(cause, place);
      return true;
    },
    shoot: (tab, selector) => takePicture(tab, selector, secrets),
    keep(picture) {
      const name = `screenshots/${hashValue(picture.toString('base64')).slice(0, 16)}.jpg`;
      writeFileSync(join(workDir, name), picture);
      return name;
    },
  };
}

/** Gives each of these findings a picture of the page that is showing, at a width that shows its fault. */
export async function illustrate(
  findings: readonly Finding[],
  tab: Tab,
  album: Album,
  viewport: Viewport,
): Promise<void> {
  const shootAll = async (group: readonly Finding[]): Promise<void> => {
    const taken = new Map<string, string>();
    const widthOf = ({ widths }: Finding): number => widths?.[0] ?? viewport.width;
    for (const finding of group.toSorted((a, b) => widthOf(b) - widthOf(a))) {
      const key = `${widthOf(finding)} ${finding.selector}`;
      await tab.resize({ ...viewport, width: widthOf(finding) });
      finding.screenshot = taken.get(key) ?? album.keep(await album.shoot(tab, finding.selector));
      taken.set(key, finding.screenshot);
    }
    await tab.resize(viewport);
  };
  const enlarged = findings.filter(({ rule }) => rule === enlargedText.id);
  await shootAll(findings.filter((finding) => !enlarged.includes(finding)));
  if (enlarged.length === 0) return;
  const probe = await openProbe(tab);
  await whileEnlarged(tab, probe, () => shootAll(enlarged));
  await probe('leave', 0);
}
