import type { Side } from './areas.ts';
import type { Box } from './boxes.ts';

export type Paint = ReturnType<typeof createPaint>;

/** What follows from styles alone, and so holds from one breakpoint to the next. It is worked out when asked for. */
export function createPaint() {
  const remember = <Key, Value>(work: (key: Key) => Value): ((key: Key) => Value) => {
    const known = new Map<Key, Value>();
    return (key) => {
      if (!known.has(key)) known.set(key, work(key));
      return known.get(key) as Value;
    };
  };
  const alphaOf = (color: string): number => Number(color.match(/(?:^rgba\(.*,|\/) ([\d.]+)\)$/)?.[1] ?? 1);
  const parentOf = (element: Element): Element | null =>
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;
  const opacityOf: (element: Element | null) => number = remember((element) => {
    if (!element) return 1;
    const { opacity, clip, clipPath } = getComputedStyle(element);
    const isCutOut = /^rect\(([01]px,? ?){4}\)/.test(clip) || /^(inset\(.*(50|100)%|circle\(0(px|%))/.test(clipPath);
    return isCutOut ? 0 : Number(opacity) * opacityOf(parentOf(element));
  });
  const isSeen = remember(
    (element: Element) => element.checkVisibility({ visibilityProperty: true }) && opacityOf(element) > 0.25,
  );
  /** The height of its letters, or 0 if they do not show. */
  const letterHeight = remember((element: Element): number => {
    const { webkitTextFillColor, backgroundClip, fontSize } = getComputedStyle(element);
    const isInked = alphaOf(webkitTextFillColor) > 0.25 || backgroundClip === 'text';
    return isInked && isSeen(element) ? Number.parseFloat(fontSize) * 0.7 : 0;
  });

  const colorBehind: (element: Element | null) => string = remember((element) => {
    if (!element) return 'rgb(255, 255, 255)';
    const { backgroundColor, backgroundImage } = getComputedStyle(element);
    if (backgroundImage !== 'none') return 'picture';
    return alphaOf(backgroundColor) > 0.05 ? backgroundColor : colorBehind(parentOf(element));
  });
  const standsOut = remember(({ element, style }: Box): boolean => {
    if (/gradient/.test(style.backgroundImage) || /cover/.test(style.backgroundSize)) return true;
    if (alphaOf(style.backgroundColor) <= 0.05) return false;
    const channels = (color: string): number[] => (color.match(/[\d.]+/g) ?? []).slice(0, 3).map(Number);
    const behind = colorBehind(parentOf(element));
    if (!behind.startsWith('rgb') || !style.backgroundColor.startsWith('rgb')) return behind !== style.backgroundColor;
    const theirs = channels(behind);
    return channels(style.backgroundColor).some((value, index) => Math.abs(value - (theirs[index] ?? 0)) > 6);
  });
  const showsEdge = (box: Box, side: Side): boolean => {
    const border = (part: string): string => box.style.getPropertyValue(`border-${side}-${part}`);
    const hasBorder = border('width') !== '0px' && alphaOf(border('color')) > 0.05;
    const isDrawn = hasBorder && border('color') !== colorBehind(parentOf(box.element));
    return isDrawn || standsOut(box) || (box.style.boxShadow !== 'none' && alphaOf(box.style.backgroundColor) > 0.5);
  };
  const isOpaque = (element: Element): boolean => {
    const { backgroundColor, backgroundImage } = getComputedStyle(element);
    const isFilled = alphaOf(backgroundColor) > 0.85 || /^linear-gradient\((?!.*(rgba|\/))/.test(backgroundImage);
    return (isFilled || element.matches('img, video')) && opacityOf(element) > 0.85;
  };

  /** Moved from its place in the flow by its author, who then meant it to lie across whatever is there. */
  const isMoved = remember(({ position, style }: Box): boolean => {
    if (position === 'absolute' || position === 'fixed') return true;
    const lengths = (text: string): number[] => text.split(' ').map(Number.parseFloat);
    if (position === 'relative' && lengths(style.inset).some((offset) => Math.abs(offset) > 2)) return true;
    const isTurned = !/^(none|matrix\(1, 0, 0, 1, 0, 0\))$/.test(style.transform);
    return isTurned || `${style.translate}${style.rotate}${style.scale}` !== 'nonenonenone';
  });
  const isPulled = ({ style }: Box, side: Side): boolean =>
    Number.parseFloat(style.getPropertyValue(`margin-${side}`)) < -1;

  /** Whether it, or something around it, calls itself one of these. */
  const isCalled = (element: Element | null, words: RegExp): boolean => {
    if (!element || element === document.body) return false;
    const said = ['class', 'id', 'role', 'aria-roledescription'].map((name) => element.getAttribute(name));
    return words.test(`${element.localName} ${said.join(' ')}`) || isCalled(parentOf(element), words);
  };
  const isSlide = (element: Element): boolean =>
    isCalled(element, /carousel|slider|slides|\bslide\b|swiper|slick|splide|glide|flickity|embla|marquee|ticker/i);
  const isPopUp = (element: Element): boolean =>
    isCalled(
      element,
      /dialog|modal|pop-?(up|over)|tooltip|toast|cookie|consent|drop-?down|lightbox|drawer|off-?canvas|backdrop/i,
    );

  return { remember, isSeen, letterHeight, showsEdge, isOpaque, isMoved, isPulled, isCalled, isSlide, isPopUp };
}
