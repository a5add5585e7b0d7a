import type { Kit, Place } from './kit.ts';

/** The outermost elements that make the page scroll sideways. None when it does not. */
export function readOverflow({ placeOf, ownText }: Kit): Place[] {
  const root = document.documentElement;
  const { scrollWidth, clientWidth } = document.scrollingElement ?? root;
  if (scrollWidth <= clientWidth) return [];

  const isRightToLeft = getComputedStyle(document.body).direction === 'rtl';
  const sticksOut = ({ left, right }: DOMRect): boolean =>
    isRightToLeft ? left + scrollX < -0.5 : right + scrollX > clientWidth + 0.5;
  const clips = (element: Element): boolean => getComputedStyle(element).overflowX !== 'visible';
  const isContained = (element: Element): boolean => {
    const { position } = getComputedStyle(element);
    // An absolutely positioned element escapes a scroller that is not itself positioned.
    const holder = position === 'absolute' ? (element as HTMLElement).offsetParent : element.parentElement;
    if (position === 'fixed') return true;
    return Boolean(holder && !holder.matches('html, body') && (clips(holder) || isContained(holder)));
  };
  const textSticksOut = (element: Element): boolean => {
    if (!ownText(element) || clips(element)) return false;
    const range = document.createRange();
    return [...element.childNodes].some((node) => {
      range.selectNode(node);
      return node instanceof Text && sticksOut(range.getBoundingClientRect());
    });
  };

  const culprits: Element[] = [];
  for (const element of document.querySelectorAll('body, body *')) {
    if (culprits.at(-1)?.contains(element) || !element.checkVisibility()) continue;
    const isOut = sticksOut(element.getBoundingClientRect()) || textSticksOut(element);
    if (isOut && !isContained(element)) culprits.push(element);
  }
  const shown = culprits.filter((element) => element.checkVisibility({ visibilityProperty: true }));
  // A page that cannot scroll may park a closed drawer beyond its edge.
  if ([root, document.body].some((element) => /hidden|clip/.test(getComputedStyle(element).overflowX))) {
    const isPartlyInView = ({ left, right }: DOMRect): boolean => right > 0 && left < clientWidth;
    return shown.filter((cut) => cut.textContent?.trim() && isPartlyInView(cut.getBoundingClientRect())).map(placeOf);
  }
  return (culprits.length ? culprits : [root]).map(placeOf);
}
