import type { Box } from './boxes.ts';
import type { Scene, Sighting } from './scene.ts';

/** Controls under a `::before` or `::after` of a box around them, such as a tint or a fade, that takes the click. */
export function findVeiled(scene: Scene): Sighting[] {
  const CONTROL = 'a[href], button, input, select, textarea, summary, [role="button"], label';
  const MOST_TRIED = 12;
  const hasVeil = scene.remember(({ element }: Box): boolean =>
    ['::before', '::after'].some((pseudo) => {
      const style = getComputedStyle(element, pseudo);
      if (style.content === 'none' || style.position !== 'absolute' || style.pointerEvents === 'none') return false;
      return Math.min(Number.parseFloat(style.width), Number.parseFloat(style.height)) >= 16;
    }),
  );
  // A fade over folded text, and a tint over what is locked or busy, are meant to be in the way.
  const isMeant = ({ element, style, overflowY }: Box): boolean =>
    style.cursor === 'pointer' ||
    (overflowY !== 'visible' && element.scrollHeight > element.clientHeight + 8) ||
    element.closest(`${CONTROL}, [inert], [aria-hidden="true"], [aria-busy="true"], [aria-disabled="true"]`) !== null ||
    scene.isSlide(element) ||
    scene.isCalled(element, /\b(loading|busy|disabled|locked|paywall|sold|unavailable)\b/i);

  const veiled = scene.boxes.filter(
    (box) => box.position !== 'static' && box.element.firstElementChild && hasVeil(box) && !isMeant(box),
  );
  return veiled.slice(0, MOST_TRIED).flatMap((box): Sighting[] => {
    const control = box.element.querySelector(`:is(${CONTROL}):not(:disabled, [tabindex="-1"], label)`);
    const [area] = control && scene.isSeen(control) ? control.getClientRects() : [];
    if (!control || !area || Math.min(area.width, area.height) < 8) return [];
    const isUnder = (share: number): boolean => {
      const stack = scene.stackAt(box, area.left + area.width * share, area.top + area.height / 2);
      return stack[0] === box.element && stack.includes(control);
    };
    if (![0.5, 0.1, 0.9].every(isUnder)) return [];
    const cover = box.element;
    return [
      { kind: 'covered', how: 'blocked', element: control, other: cover, blamed: [cover], amount: scene.size(area) },
    ];
  });
}
