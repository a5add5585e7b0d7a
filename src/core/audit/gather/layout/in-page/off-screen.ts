import type { Area } from './areas.ts';
import type { Box } from './boxes.ts';
import type { Scene, Sighting } from './scene.ts';
import type { Ink } from './sight.ts';

/** The outermost elements that make the page scroll sideways, or that the side of the window cuts through. */
export function findOffScreen(scene: Scene): Sighting[] {
  const { root, meet, shared, size, holds, beyond, inkOutside, linesOf, isPainted, isSlide, isPopUp, isMoved } = scene;
  const { scrollWidth, clientWidth } = document.scrollingElement ?? root.element;
  const screen = { left: -scrollX, right: clientWidth - scrollX, top: -Infinity, bottom: Infinity };
  const excess = /hidden|clip/.test(root.overflowX) ? 0 : scrollWidth - clientWidth;
  const end = getComputedStyle(document.body ?? root.element).direction === 'rtl' ? 'left' : 'right';
  const found: Sighting[] = [];

  const matters = ({ box: { element }, isText }: Ink, outermost: Box): boolean => {
    if (isSlide(element) || isPopUp(element) || element.closest('[aria-hidden="true"]')) return false;
    if (isText || element.matches('button, input, select, textarea')) return true;
    // A picture that was moved to bleed off the edge is a design.
    const isContent = element.matches('img[alt]:not([alt=""]), iframe, video[controls]');
    return (
      isContent &&
      element === outermost.element &&
      !isMoved(outermost) &&
      !scene.isPulled(outermost, 'left') &&
      !scene.isPulled(outermost, 'right')
    );
  };

  /** False where the cause may lie further in. */
  const judge = (box: Box, side: 'left' | 'right', isFixed: boolean): boolean => {
    const isOut = (area: Area): boolean => beyond(area, screen, side) > 2;
    const boxIsOut = isOut(box.area);
    if (!boxIsOut && !(isOut(box.span) && box.overflowX === 'visible' && linesOf(box).some(isOut))) return false;
    const canScroll = side === end && excess > 2 && !isFixed;
    // What is wholly outside is a closed drawer.
    const endsRow = side === end && !isMoved(box) && scene.endsRow(box, screen);
    if (!canScroll && !meet(box.reach, screen) && !endsRow) return true;
    const inkOf = (): Ink[] =>
      inkOutside(box, screen, ({ position }) => position !== 'fixed')
        .map((ink) => ({ ...ink, area: shared(ink.area, box.reach) }))
        .filter(({ area }) => size(area) > 0 && isOut(area));
    const own = boxIsOut && isPainted(box) ? [{ box, area: box.area, isText: false }] : [];
    const sighting = { kind: 'off-screen', element: box.element, amount: beyond(box.reach, screen, side) } as const;
    if (canScroll) {
      const shows = own.length > 0 || !boxIsOut || inkOf().length > 0;
      if (shows) found.push({ ...sighting, how: boxIsOut ? 'box' : 'text' });
      else if (excess > 8 && sighting.amount >= excess - 1) found.push({ ...sighting, how: 'blank' });
      return shows || sighting.amount <= beyond(box.area, screen, side) + 2;
    }
    const isCut = (ink: Ink): boolean =>
      beyond(ink.area, screen, side) > 4 &&
      (meet(ink.area, screen) || (ink.isText && side === end && scene.endsRow(ink.box, screen))) &&
      matters(ink, box);
    if (box.style.transform === 'none' && [...own, ...inkOf()].some(isCut)) found.push({ ...sighting, how: 'cut' });
    return true;
  };

  const visit = (box: Box, isFixed: boolean): void => {
    if (holds(screen, box.reach) || size(box.reach) === 0) return;
    const fixed = isFixed || box.position === 'fixed';
    if (judge(box, 'right', fixed) || judge(box, 'left', fixed)) return;
    if (box.overflowX === 'visible') for (const child of box.children) visit(child, fixed);
  };
  for (const child of root.children) visit(child, false);
  const inked = found.filter(({ how }) => how !== 'blank');
  return inked.length ? inked : found.slice(0, 1);
}
