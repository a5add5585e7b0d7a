import { createKit } from '../in-page/kit.ts';
import { stillAnimations } from '../in-page/prepare.ts';
import type { Tab } from '../tab.ts';
import { createAreas } from './in-page/areas.ts';
import { listBoxes, measureBoxes } from './in-page/boxes.ts';
import { findClipped } from './in-page/clipped.ts';
import { findCollisions } from './in-page/collisions.ts';
import { findCovered } from './in-page/covered.ts';
import { findDistorted } from './in-page/distorted.ts';
import { prepareEnlarging } from './in-page/enlarge.ts';
import { describeFlaws } from './in-page/flaws.ts';
import { createInspector, type Inspector, type Parts } from './in-page/inspector.ts';
import { findOffScreen } from './in-page/off-screen.ts';
import { listOverlaps, stackAt } from './in-page/overlaps.ts';
import { createPaint } from './in-page/paint.ts';
import { describeParty } from './in-page/parties.ts';
import { findWrapped, readArrangement } from './in-page/rows.ts';
import { createSight } from './in-page/sight.ts';
import { findSpills } from './in-page/spills.ts';
import { findVeiled } from './in-page/veiled.ts';

const PARTS: Parts = {
  createKit,
  createAreas,
  createPaint,
  describeFlaws,
  createSight,
  listBoxes,
  measureBoxes,
  listOverlaps,
  stackAt,
  describeParty,
  readArrangement,
  prepareEnlarging,
  stillAnimations,
};
const FINDERS = [
  findOffScreen,
  findCollisions,
  findCovered,
  findVeiled,
  findClipped,
  findSpills,
  findDistorted,
  findWrapped,
];

/** Calls the inspector in the page. */
export type Probe = <Name extends keyof Inspector>(
  name: Name,
  ...given: Parameters<Inspector[Name]>
) => Promise<Awaited<ReturnType<Inspector[Name]>>>;

/** The code is sent once, and stays compiled from one width to the next. */
export async function openProbe(tab: Tab): Promise<Probe> {
  const parts = Object.entries(PARTS).map(([name, part]) => `${name}: ${part}`);
  await tab.runScript(`void (globalThis.inspector = (${createInspector})({${parts}}, [${FINDERS}]))`);
  return (name, ...given) => tab.runScript(`inspector.${name}(...${JSON.stringify(given)})`) as never;
}
