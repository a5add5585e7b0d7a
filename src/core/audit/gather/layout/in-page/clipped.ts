import type { Side } from './areas.ts';
import type { Box } from './boxes.ts';
import type { Scene, Sighting } from './scene.ts';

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

  return boxes.flatMap((box): Sighting[] => {
    const { area, element, overflowX, overflowY } = box;
    if (!box.holder || (overflowX === 'visible' && overflowY === 'visible')) return [];
    if (Math.min(width(area), height(area)) < 8) return [];
    if (box.isSolid) {
      const amount = element.matches('input:is([type="submit"], [type="button"], [type="reset"])')
        ? element.scrollWidth - element.clientWidth
        : 0;
      const isCut =
        amount > 8 + Number.parseFloat(box.style.paddingRight) && amount < 500 && box.style.textOverflow === 'clip';
      return isCut && scene.isSeen(element) ? [{ kind: 'clipped', how: 'side', element, amount }] : [];
    }
    const cutting = sides.filter((side) => /hidden|clip/.test(isAcross(side) ? overflowX : overflowY));
    if (!cutting.length || (holds(area, box.span) && box.children.every(({ reach }) => holds(area, reach)))) return [];
    if (!scene.isSeen(element) || scene.isSlide(element)) return [];

    // A child of the same size as its frame, beside another, is a slide whatever it is called.
    const isFrameSized = ({ area: own }: Box): boolean =>
      Math.abs(width(own) - width(area)) < 3 && Math.abs(height(own) - height(area)) < 3;
    const follows = (child: Box): boolean =>
      isMoved(child)
        ? child.style.transform === 'none' &&
          meet(child.area, area) &&
          child.position === 'absolute' &&
          child.children.length < 3 &&
          child.area.top >= area.top &&
          child.area.bottom <= area.bottom + 2
        : !(isFrameSized(child) && !holds(area, child.area)) &&
          !sides.some((side) => scene.isPulled(child, side) && beyond(child.area, area, side) > 40);
    const lost = inkOutside(box, area, follows).filter(
      ({ isText, box: owner }) => isText && !owner.style.textIndent.startsWith('-'),
    );
    for (const side of cutting) {
      const cut = lost.filter(({ area: line, box: owner }) => {
        if (beyond(line, area, side) <= (isAcross(side) ? 4 : Math.max(2, height(line) / 4))) return false;
        if (scene.isSlide(owner.element) || owner.element.closest('[aria-hidden="true"]')) return false;
        // Text that is wholly out of sight may be waiting for its turn, unless it carries on from text that shows.
        if (meet(line, area, 1) || scene.linesOf(owner).some((other) => meet(other, area, 1))) return true;
        return side === 'bottom' && height(area) > 3 * height(line) && owner.element.matches('p, li, dd, td');
      });
      const [first] = cut;
      if (!first || isMeant(box, side)) continue;
      const amount = cut.reduce((most, { area: line }) => Math.max(most, beyond(line, area, side)), 0);
      // A row of like cards that runs on past the side is a carousel.
      let card = first.box;
      while (
        card.holder &&
        card.holder !== box &&
        beyond(card.holder.area, area, side) > 2 &&
        width(card.holder.area) < width(area)
      )
        card = card.holder;
      const row = card === box ? [] : (card.holder?.children ?? []);
      const alike = row.filter(
        ({ area: own }) => Math.abs(width(own) - width(card.area)) < 1 && own.top === card.area.top,
      );
      if (
        isAcross(side) &&
        alike.length > 2 &&
        height(card.area) > 80 &&
        element.parentElement?.querySelector('button')
      )
        continue;
      return [{ kind: 'clipped', how: isAcross(side) ? 'side' : 'end', element, amount }];
    }
    return [];
  });
}
