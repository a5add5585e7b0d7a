import type { Area, Side } from './areas.ts';
import type { Box } from './boxes.ts';
import type { Scene, Sighting } from './scene.ts';
import type { Ink } from './sight.ts';

/** Text that a box cuts off, with no way to scroll to it and no sign that this is meant. */
export function findClipped(scene: Scene): Sighting[] {
  const { boxes, sides, isAcross, holds, beyond, meet, width, height, inkOutside, isMoved } = scene;
  const opensUp = ({ element }: Box): boolean => {
    const near = [element.nextElementSibling, element.previousElementSibling, element.lastElementChild];
    const offers = (control: Element | null): boolean =>
      control !== null &&
      (control.matches('[aria-expanded="false"], :has([aria-expanded="false"])') ||
        (control.matches('a, button, label, :has(a, button, label)') &&
          /^\W*((read|show|see|view) (more|all|full)|more\b|expand|continue reading)/i.test(
            control.textContent ?? '',
          )));
    const fades = /gradient/.test(
      getComputedStyle(element).maskImage + getComputedStyle(element, '::after').backgroundImage,
    );
    return (
      near.some(offers) || fades || /truncat|clamp|excerpt|teaser|collapsed/i.test(element.getAttribute('class') ?? '')
    );
  };
  const isMeant = (box: Box, side: Side): boolean =>
    isAcross(side)
      ? box.style.textOverflow !== 'clip' && !/flex|grid/.test(box.display)
      : box.style.webkitLineClamp !== 'none' || opensUp(box);

  const cutLabel = ({ element, style }: Box): Sighting[] => {
    if (!element.matches('input:is([type="submit"], [type="button"], [type="reset"])')) return [];
    const amount = element.scrollWidth - element.clientWidth;
    // Far more than that is a label pushed out of sight, to make way for a picture.
    const isCut = amount > 8 + Number.parseFloat(style.paddingRight) && amount < 500 && style.textOverflow === 'clip';
    return isCut && scene.isSeen(element) ? [{ kind: 'clipped', how: 'side', element, amount }] : [];
  };

  /** Slides, and captions that come in on hover, are parked outside their frame. */
  const belongsIn = (frame: Area, child: Box): boolean => {
    const { area, position, style, children } = child;
    if (isMoved(child)) {
      const isLevel = area.top >= frame.top && area.bottom <= frame.bottom + 2;
      return (
        position === 'absolute' && style.transform === 'none' && children.length < 3 && isLevel && meet(area, frame)
      );
    }
    const isFrameSized = Math.abs(width(area) - width(frame)) < 3 && Math.abs(height(area) - height(frame)) < 3;
    const isPulledOut = sides.some((side) => scene.isPulled(child, side) && beyond(area, frame, side) > 40);
    return !isPulledOut && (!isFrameSized || holds(frame, area));
  };

  const isLost = ({ area: line, box: owner }: Ink, frame: Area, side: Side): boolean => {
    if (beyond(line, frame, side) <= (isAcross(side) ? 4 : Math.max(2, height(line) / 4))) return false;
    if (scene.isSlide(owner.element) || owner.element.closest('[aria-hidden="true"]')) return false;
    if (owner.style.textIndent.startsWith('-')) return false;
    // Text that is wholly out of sight may be waiting for its turn, unless it carries on from what shows.
    if (scene.linesOf(owner).some((other) => meet(other, frame, 1))) return true;
    if (isAcross(side)) return scene.endsRow(owner, frame);
    return side === 'bottom' && height(frame) > 3 * height(line) && owner.element.matches('p, li, dd, td');
  };

  /** A row of like cards, with a button to move it along. */
  const isCarousel = (frame: Box, part: Box): boolean => {
    const isCard = ({ area, holder, display }: Box): boolean => {
      const alike = holder?.children.filter(
        (next) => next.area.top === area.top && Math.abs(width(next.area) - width(area)) < 1,
      );
      return display !== 'table-cell' && height(area) > 80 && (alike?.length ?? 0) > 2;
    };
    if (part === frame || !part.holder) return false;
    return isCard(part)
      ? Boolean(frame.element.parentElement?.querySelector('button'))
      : isCarousel(frame, part.holder);
  };

  return boxes.flatMap((box): Sighting[] => {
    const { area, element, overflowX, overflowY } = box;
    if (!box.holder || (overflowX === 'visible' && overflowY === 'visible')) return [];
    if (Math.min(width(area), height(area)) < 8) return [];
    if (box.isSolid) return cutLabel(box);
    const cutting = sides.filter((side) => /hidden|clip/.test(isAcross(side) ? overflowX : overflowY));
    const parts = [box.span, ...box.children.map(({ reach }) => reach)];
    const crossed = cutting.filter((side) => parts.some((part) => beyond(part, area, side) > 2));
    if (!crossed.length || !scene.isSeen(element) || scene.isSlide(element)) return [];

    for (const side of crossed) {
      const frame = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity, [side]: area[side] };
      const outside = inkOutside(box, frame, (child) => belongsIn(area, child));
      const first = outside.find((ink) => ink.isText && isLost(ink, area, side));
      if (!first || isMeant(box, side) || (isAcross(side) && isCarousel(box, first.box))) continue;
      return [
        { kind: 'clipped', how: isAcross(side) ? 'side' : 'end', element, amount: beyond(first.area, area, side) },
      ];
    }
    return [];
  });
}
