import type { Kit } from '../../in-page/kit.ts';
import type { createAreas } from './areas.ts';
import type { Box, listBoxes, measureBoxes } from './boxes.ts';
import type { prepareEnlarging } from './enlarge.ts';
import type { describeFlaws, SeenFlaw } from './flaws.ts';
import type { listOverlaps, stackAt } from './overlaps.ts';
import type { createPaint, Paint } from './paint.ts';
import type { describeParty, Party } from './parties.ts';
import type { readArrangement } from './rows.ts';
import type { Finder, Scene, Sighting } from './scene.ts';
import type { createSight } from './sight.ts';

export interface LookRequest {
  /** Looks with the same band have the same styles, unless a script has changed the page. */
  band: string;
  /** How long scripts may take to answer a resize. */
  delayMs: number;
  /** Keep the arrangement, to compare it with that of other widths. */
  remembers?: boolean;
}

export interface Parts {
  createKit(): Kit;
  stillAnimations(): void;
  createAreas: typeof createAreas;
  createPaint: typeof createPaint;
  describeFlaws: typeof describeFlaws;
  createSight: typeof createSight;
  listBoxes: typeof listBoxes;
  measureBoxes: typeof measureBoxes;
  listOverlaps: typeof listOverlaps;
  stackAt: typeof stackAt;
  describeParty: typeof describeParty;
  readArrangement: typeof readArrangement;
  prepareEnlarging: typeof prepareEnlarging;
}

export type Inspector = ReturnType<typeof createInspector>;

/** Lives in the page for the length of one sweep. */
export function createInspector(parts: Parts, finders: Finder[]) {
  const areas = parts.createAreas();
  const scrolled = { left: scrollX, top: scrollY };
  const bands = new Map<string, { boxes: Box[]; paint: Paint }>();
  const believed = new Set<string>();
  const arrangements = new Map<number, Map<Element, string>>();
  const numbers = new Map<Element, number>();
  const parties = new Map<Element, Party>();
  let kit = parts.createKit();
  let changes = 0;
  let isScripted = false;
  const observer = new MutationObserver(() => {
    changes += 1;
    isScripted = true;
    bands.clear();
    parties.clear();
    kit = parts.createKit();
  });
  observer.observe(document, { subtree: true, childList: true, attributes: true });

  const frame = (): Promise<unknown> => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const pause = (ms: number): Promise<unknown> => new Promise((done) => setTimeout(done, ms));
  // A transition that ends can start another, in what inherits from it.
  const settle = (): void => {
    for (let round = 0; round < 5 && document.getAnimations().length; round += 1) parts.stillAnimations();
  };
  const numberOf = (element: Element): number => numbers.get(element) ?? numbers.set(element, numbers.size).size - 1;

  const partyOf = (element: Element): Party => {
    const party = parties.get(element) ?? parts.describeParty(kit, element);
    parties.set(element, party);
    return party;
  };

  const inspect = ({ band, remembers }: LookRequest): SeenFlaw[] => {
    settle();
    const { boxes, paint } = bands.get(band) ?? { boxes: parts.listBoxes(), paint: parts.createPaint() };
    bands.set(band, { boxes, paint });
    const [root] = boxes;
    if (!root) return [];
    parts.measureBoxes(boxes, areas);
    const overlaps = parts.listOverlaps(boxes, areas);
    const sight = parts.createSight(paint, areas);
    const scene: Scene = { ...areas, ...paint, ...sight, root, boxes, overlaps, stackAt: parts.stackAt };
    if (remembers) arrangements.set(innerWidth, parts.readArrangement(scene, numberOf));
    const sightings = finders.flatMap((find) => find(scene));
    return parts.describeFlaws(sightings, partyOf);
  };

  let resizes = 0;
  let answersLate = false;
  const startWidth = innerWidth;
  /** A frame costs as much as the look itself, so it is waited for only where scripts act, or a new flaw shows. */
  const look = async (request: LookRequest): Promise<SeenFlaw[]> => {
    if (innerWidth !== startWidth) resizes += 1;
    if (!resizes || !document.scripts.length) return inspect(request);
    // Scripts that answer any resize show themselves at the first, and those that wait for a phone at the narrowest.
    const waits = isScripted || resizes === 1 || innerWidth === 320;
    if (waits) await frame();
    let flaws = inspect(request);
    const isNew = flaws.some(({ cause }) => !believed.has(cause));
    const before = changes;
    if (isNew && !waits) await frame();
    const framed = changes;
    if (request.delayMs && (isNew || (answersLate && flaws.length))) await pause(request.delayMs + 20).then(frame);
    answersLate ||= changes > framed;
    if (changes > before) flaws = inspect(request);
    for (const { cause } of flaws) believed.add(cause);
    return flaws;
  };

  /** The innermost boxes that are arranged at the middle width as at neither of the others. */
  const blips = (widths: number[]): SeenFlaw[] => {
    const [below, middle, above] = widths.map((width) => arrangements.get(width));
    const differing = [...(middle ?? [])]
      .filter(([element, marks]) => [below, above].every((side) => side?.has(element) && side.get(element) !== marks))
      .map(([element]) => element)
      .slice(0, 50);
    const odd = differing.filter((outer) => !differing.some((inner) => inner !== outer && outer.contains(inner)));
    const sightings = odd
      .slice(0, 3)
      .map((element): Sighting => ({ kind: 'blip', how: 'arranged', element, amount: 0 }));
    return parts.describeFlaws(sightings, partyOf);
  };

  let enlarging: ReturnType<typeof parts.prepareEnlarging> | undefined;
  const noteSizes = (): void => {
    enlarging = parts.prepareEnlarging(settle);
  };
  const lookEnlarged = (): SeenFlaw[] => {
    enlarging?.finish();
    observer.takeRecords();
    return inspect({ band: 'enlarged', delayMs: 0 });
  };
  const shrink = (): void => {
    enlarging?.undo();
    observer.takeRecords();
  };
  const leave = async (delayMs: number): Promise<void> => {
    observer.disconnect();
    if (isScripted) await frame();
    if (isScripted && delayMs) await pause(delayMs + 20);
    settle();
    if (scrollX !== scrolled.left || scrollY !== scrolled.top) scrollTo({ ...scrolled, behavior: 'instant' });
  };
  return { look, blips, noteSizes, lookEnlarged, shrink, leave };
}
