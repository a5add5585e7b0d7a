import type { Box } from './boxes.ts';
import type { Scene, Sighting } from './scene.ts';

/** Controls that a click cannot reach, because another part of the page lies over them. */
export function findCovered(scene: Scene): Sighting[] {
  const { meet, width, height, size, shared, isSeen, isOpaque, isPopUp, isSlide } = scene;
  const CONTROL = 'a[href], button, input, select, textarea, summary, [role="button"], [role="link"], [role="tab"]';
  const controlsOf = scene.remember((box: Box): Element[] => {
    if (box.element.matches(CONTROL)) return [box.element];
    const links = box.texts.flatMap((text) => text.parentElement?.closest('a[href]') ?? []);
    return [...new Set(links)].filter((link) => box.element.contains(link));
  });
  const found = new Map<Element, Sighting | undefined>();

  const judge = (control: Element, box: Box, area: DOMRect, common: Box): Sighting | undefined => {
    if (
      !isSeen(control) ||
      control.matches(':disabled, [tabindex="-1"], [type="checkbox"], [type="radio"], [type="file"]')
    )
      return;
    if (control.closest('[inert], [aria-hidden="true"], [aria-busy="true"]')) return;
    const above = (share: number): Element[] => {
      const stack = scene.stackAt(box, area.left + area.width * share, area.top + area.height / 2);
      const over = stack.slice(0, Math.max(0, stack.indexOf(control)));
      return over.filter((part) => !control.contains(part) && !part.contains(control) && !part.closest('label'));
    };
    const layers = above(0.5);
    const [top] = layers;
    // The outermost, which stays the same while what is inside it moves about.
    const cover = layers.findLast((layer) => layer.contains(top ?? null));
    if (!top || !cover || isPopUp(top) || isSlide(top) || scene.isCalled(top, /\b(loading|loader|spinner)\b/i)) return;
    const isHidden = layers.some(isOpaque);
    const isWhole = (): boolean => above(0.1).length > 0 && above(0.9).length > 0;
    // A clear link or button over a card is there to take the click.
    if (!isHidden && (top.closest(CONTROL) || getComputedStyle(top).cursor === 'pointer' || !isWhole())) return;
    // A panel that is parked behind the page is closed, and a field under its look-alike has been restyled.
    if (isHidden) {
      for (let step: Box | undefined = box; step && step !== common; step = step.holder) {
        const isParked = step !== box && step.position === 'absolute' && step.children.length > 0;
        const isBehind = step.style.backfaceVisibility === 'hidden' || step.style.zIndex.startsWith('-');
        if ((isParked || isBehind) && isWhole()) return;
      }
      if (control.localName === 'select' && control.parentElement?.contains(cover)) return;
    }
    return {
      kind: 'covered',
      how: isHidden ? 'hidden' : 'blocked',
      element: control,
      other: cover,
      blamed: [cover],
      amount: size(area),
    };
  };

  for (const { a, b, area, common } of scene.overlaps) {
    for (const [box, over] of [
      [a, b],
      [b, a],
    ] as const) {
      if (found.size > 60 || (over === common && box !== common)) continue;
      for (const control of controlsOf(box)) {
        const [own] = found.has(control) ? [] : control.getClientRects();
        if (!own || Math.min(width(own), height(own)) < 8 || !meet(own, area) || control.contains(over.element))
          continue;
        if (size(shared(own, over.area)) < size(own) * 0.45) continue;
        // The empty part of a plain block lies under floats and inline content, never over them.
        if (over.position === 'static' && !scene.isPainted(over) && !scene.isMoved(over)) continue;
        found.set(control, judge(control, box, own, common));
      }
    }
  }
  return [...found.values()].filter((sighting) => sighting !== undefined);
}
