import type { Kit } from '../../in-page/kit.ts';
import type { Flaw, FlawKind } from '../facts.ts';
import type { createAreas } from './areas.ts';
import type { Box, listBoxes, measureBoxes } from './boxes.ts';
import type { prepareEnlarging } from './enlarge.ts';
import type { listOverlaps, stackAt } from './overlaps.ts';
import type { describeParty } from './parties.ts';
import type { readArrangement } from './rows.ts';
import type { Finder, Scene, Sighting } from './scene.ts';
import type { createSight } from './sight.ts';

export interface SeenFlaw extends Flaw {
  /** The same for this flaw and its like at every width. */
  key: string;
  /** It only follows from a graver flaw of the same element. */
  isEcho: boolean;
}

export interface LookRequest {
  /** Looks with the same band have the same styles, unless a script has changed the page. */
  band: string;
  /** How long scripts may take to answer a resize. */
  delayMs: number;
  remembers?: boolean;
}

export interface Parts {
  createKit(): Kit;
  stillAnimations(): void;
  createAreas: typeof createAreas;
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
  const bands = new Map<string, Box[]>();
  const believed = new Set<string>();
  const arrangements = new Map<number, Map<Element, string>>();
  const numbers = new Map<Element, number>();
  let changes = 0;
  let isScripted = false;
  const observer = new MutationObserver(() => {
    changes += 1;
    isScripted = true;
    bands.clear();
  });
  observer.observe(document, { subtree: true, childList: true, attributes: true });

  const frame = (): Promise<unknown> => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const pause = (ms: number): Promise<unknown> => new Promise((done) => setTimeout(done, ms));
  // A transition that ends can start another, in what inherits from it.
  const settle = (): void => {
    for (let round = 0; round < 5 && document.getAnimations().length; round += 1) parts.stillAnimations();
  };
  const numberOf = (element: Element): number => numbers.get(element) ?? numbers.set(element, numbers.size).size - 1;

  const describe = (kit: Kit, sightings: Sighting[]): SeenFlaw[] => {
    const causes: Partial<Record<FlawKind, FlawKind[]>> = {
      spill: ['off-screen', 'collision', 'covered'],
      collision: ['covered'],
      wrapped: ['spill', 'collision', 'covered'],
    };
    const related = (a: Element, b?: Element): boolean => b !== undefined && (a.contains(b) || b.contains(a));
    const flaws = new Map<string, SeenFlaw>();
    for (const { kind, how, element, other } of sightings.toSorted((a, b) => b.amount - a.amount).slice(0, 200)) {
      const party = parts.describeParty(kit, element);
      const otherParty = other && parts.describeParty(kit, other);
      const families =
        kind === 'collision'
          ? [party.family, otherParty?.family].sort()
          : kind === 'covered' || kind === 'wrapped'
            ? [otherParty?.family]
            : [party.family];
      const key = [kind, ...families].join(' | ');
      if (flaws.has(key)) continue;
      const isEcho = sightings.some(
        (graver) =>
          causes[kind]?.includes(graver.kind) &&
          (graver.kind !== 'off-screen' || how === 'side') &&
          (related(element, graver.element) || related(element, graver.other)),
      );
      flaws.set(key, { kind, how, ...party, other: otherParty, key, isEcho });
    }
    return [...flaws.values()];
  };

  const inspect = ({ band, remembers }: LookRequest): SeenFlaw[] => {
    settle();
    const boxes = bands.get(band) ?? parts.listBoxes();
    bands.set(band, boxes);
    const [root] = boxes;
    if (!root) return [];
    parts.measureBoxes(boxes, areas);
    const kit = parts.createKit();
    const overlaps = parts.listOverlaps(boxes, areas);
    const scene: Scene = { ...areas, ...parts.createSight(kit, areas), root, boxes, overlaps, stackAt: parts.stackAt };
    if (remembers) arrangements.set(innerWidth, parts.readArrangement(scene, numberOf));
    return describe(
      kit,
      finders.flatMap((find) => find(scene)),
    );
  };

  let answersLate = false;
  /** A frame costs as much as the look itself, so it is waited for only where scripts act, or a flaw shows. */
  const look = async (request: LookRequest): Promise<SeenFlaw[]> => {
    if (isScripted || request.remembers) await frame();
    let flaws = inspect(request);
    if (!flaws.length) return flaws;
    const before = changes;
    const isNew = flaws.some(({ key }) => !believed.has(key));
    await frame();
    if (isNew) await frame();
    const framed = changes;
    if (request.delayMs && (isNew || answersLate)) await pause(request.delayMs + 20).then(frame);
    answersLate ||= changes > framed;
    if (changes > before) flaws = inspect(request);
    for (const { key } of flaws) believed.add(key);
    return flaws;
  };

  /** The outermost boxes that are arranged at the middle width as at neither of the others. */
  const blips = (widths: number[]): SeenFlaw[] => {
    const [below, middle, above] = widths.map((width) => arrangements.get(width));
    const odd: Element[] = [];
    for (const [element, marks] of middle ?? []) {
      const isOdd = [below, above].every((side) => side?.has(element) && side.get(element) !== marks);
      if (isOdd && !odd.some((outer) => outer.contains(element))) odd.push(element);
    }
    return describe(
      parts.createKit(),
      odd.slice(0, 3).map((element) => ({ kind: 'blip', how: 'arranged', element, amount: 0 })),
    );
  };

  let enlarging: ReturnType<typeof parts.prepareEnlarging> | undefined;
  const noteSizes = (): void => {
    enlarging = parts.prepareEnlarging(settle);
  };
  const lookEnlarged = (request: LookRequest): Promise<SeenFlaw[]> => {
    enlarging?.finish();
    observer.takeRecords();
    return look(request);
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
