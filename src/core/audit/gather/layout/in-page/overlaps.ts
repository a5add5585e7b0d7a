import type { Area, Areas } from './areas.ts';
import type { Box } from './boxes.ts';
import type { Overlap } from './scene.ts';

/** Only neighbours whose reach meets are looked into, so a page without overlaps costs one pass. */
export function listOverlaps(boxes: Box[], { meet, shared, holds }: Areas): Overlap[] {
  const MOST = 3000;
  const overlaps: Overlap[] = [];
  const staysInPlace = ({ position }: Box): boolean => position !== 'fixed' && position !== 'sticky';
  const within = (box: Box, limit: Area, take: (box: Box, area: Area) => void): void => {
    if (overlaps.length > MOST || !meet(box.reach, limit) || !staysInPlace(box)) return;
    const area = shared(box.reach, limit);
    if (meet(box.span, area)) take(box, shared(box.span, area));
    for (const child of box.children) within(child, area, take);
  };
  const pairWith = (a: Box, limit: Area, other: Box, common: Box): void =>
    within(other, limit, (b, area) => {
      if (a === common || !(a.element.contains(b.element) || b.element.contains(a.element)) || a.texts.length) {
        overlaps.push({ a, b, area, common });
      }
    });

  for (const common of boxes) {
    if (common.texts.length) {
      for (const child of common.children) {
        if (child.position === 'absolute' || !holds(child.area, child.reach, 4))
          pairWith(common, common.span, child, common);
      }
    }
    if (common.children.length < 2) continue;
    let open: Box[] = [];
    for (const next of common.children.toSorted((a, b) => a.reach.top - b.reach.top)) {
      open = open.filter(({ reach }) => reach.bottom > next.reach.top + 2);
      for (const earlier of open) within(earlier, next.reach, (a, area) => pairWith(a, area, next, common));
      open.push(next);
    }
  }
  return overlaps;
}

/** The browser tells only what lies in the window, so this scrolls there and back before the page can notice. */
export function stackAt(box: Box, x: number, y: number): Element[] {
  const start = box.element.getBoundingClientRect();
  const point = (): [number, number] => {
    const { left, top } = box.element.getBoundingClientRect();
    return [x + left - start.left, y + top - start.top];
  };
  const moved: [Element, number, number][] = [];
  const pinned = new Set<Element>();
  for (let around: Box | undefined = box; around; around = around.holder) {
    pinned.add(around.element);
    if (around === box || (around.holder && !/auto|scroll/.test(around.overflowX + around.overflowY))) continue;
    const scroller = around.holder ? around.element : (document.scrollingElement ?? around.element);
    const view = around.holder ? scroller.getBoundingClientRect() : new DOMRect(0, 0, innerWidth, innerHeight);
    const [atX, atY] = point();
    const left = atX < view.left || atX >= view.right ? atX - view.left - view.width / 2 : 0;
    const top = atY < view.top || atY >= view.bottom ? atY - view.top - view.height / 2 : 0;
    if (!left && !top) continue;
    moved.push([scroller, scroller.scrollLeft, scroller.scrollTop]);
    scroller.scrollBy({ left, top, behavior: 'instant' });
  }
  const stack = (box.element.getRootNode() as Document | ShadowRoot).elementsFromPoint(...point());
  for (const [scroller, left, top] of moved) scroller.scrollTo({ left, top, behavior: 'instant' });

  const floats = (element: Element | null): boolean =>
    element !== null &&
    !pinned.has(element) &&
    (/fixed|sticky/.test(getComputedStyle(element).position) || floats(element.parentElement));
  return stack.filter((element) => !floats(element));
}
