import type { Box } from './boxes.ts';
import type { Scene, Sighting } from './scene.ts';

/** The outermost elements that make the page scroll sideways, or that the side of the window cuts through. */
export function findOffScreen(scene: Scene): Sighting[] {
  const { root, holds, beyond, inkOutside, linesOf, isPainted, isSlide, isPopUp, isMoved } = scene;
  const { scrollWidth, clientWidth } = document.scrollingElement ?? root.element;
  const screen = { left: -scrollX, right: clientWidth - scrollX, top: -Infinity, bottom: Infinity };
  const excess = /hidden|clip/.test(root.overflowX) ? 0 : scrollWidth - clientWidth;
  const end = getComputedStyle(document.body ?? root.element).direction === 'rtl' ? 'left' : 'right';
  const found: Sighting[] = [];

  const judge = (box: Box, side: 'left' | 'right', isFixed: boolean): boolean => {
    const boxIsOut = beyond(box.area, screen, side) > 2;
    const textIsOut =
      beyond(box.span, screen, side) > 2 &&
      box.overflowX === 'visible' &&
      linesOf(box).some((line) => beyond(line, screen, side) > 2);
    if (!boxIsOut && !textIsOut) return false;
    const isContent = (child: Box): boolean => child.position !== 'fixed';
    const inside = box.overflowX === 'visible' || boxIsOut ? inkOutside(box, screen, isContent) : [];
    const ink = [...inside, ...(boxIsOut && isPainted(box) ? [{ box, area: box.area, isText: false }] : [])].filter(
      ({ area }) => beyond(area, screen, side) > 2 && beyond(box.reach, screen, side) > 2,
    );
    const sighting = { kind: 'off-screen', element: box.element, amount: beyond(box.reach, screen, side) } as const;
    if (side === end && excess > 2 && !isFixed) {
      if (ink.length) found.push({ ...sighting, how: boxIsOut ? 'box' : 'text' });
      else if (excess > 8 && sighting.amount >= excess - 1) found.push({ ...sighting, how: 'blank' });
      return ink.length > 0 || sighting.amount <= beyond(box.area, screen, side) + 2;
    }
    // What is wholly outside is a closed drawer, and a picture that bleeds off the edge is a design.
    const isCut = ink.some(({ box: owner, area, isText }) => {
      const isPartlyIn = area.right > screen.left + 2 && area.left < screen.right - 2;
      const matters =
        isText ||
        owner.element.matches('button, input, select, textarea') ||
        (owner.isSolid &&
          owner === box &&
          !isMoved(box) &&
          box.element.matches('img[alt]:not([alt=""]), iframe, video[controls]'));
      const isMeant = isSlide(owner.element) || isPopUp(owner.element) || owner.element.closest('[aria-hidden="true"]');
      return isPartlyIn && matters && beyond(area, screen, side) > 4 && !isMeant;
    });
    if (isCut && box.style.transform === 'none') found.push({ ...sighting, how: 'cut' });
    return true;
  };

  const visit = (box: Box, isFixed: boolean): void => {
    if (holds(screen, box.reach) || scene.size(box.reach) === 0) return;
    const fixed = isFixed || box.position === 'fixed';
    if (judge(box, 'right', fixed) || judge(box, 'left', fixed)) return;
    if (box.overflowX === 'visible') for (const child of box.children) visit(child, fixed);
  };
  for (const child of root.children) visit(child, false);
  const inked = found.filter(({ how }) => how !== 'blank');
  return inked.length ? inked : found.slice(0, 1);
}
