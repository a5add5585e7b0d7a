import type { Kit } from '../../in-page/kit.ts';
import type { Area, Areas, Side } from './areas.ts';
import type { Box } from './boxes.ts';

/** Where the letters of one piece of text are, on one line. */
export interface Line extends Area {
  element: Element;
}

/** Something that a person can see: a line of text, or a whole picture, field or painted box. */
export interface Ink {
  box: Box;
  area: Area;
  isText: boolean;
}

export type Sight = ReturnType<typeof createSight>;

/** What the boxes look like at this width. Everything is worked out only when it is asked for. */
export function createSight({ isVisible }: Kit, { width, height, holds }: Areas) {
  const remember = <Key, Value>(work: (key: Key) => Value): ((key: Key) => Value) => {
    const known = new Map<Key, Value>();
    return (key) => {
      if (!known.has(key)) known.set(key, work(key));
      return known.get(key) as Value;
    };
  };
  const alphaOf = (color: string): number => Number(color.match(/(?:^rgba\(.*,|\/) ([\d.]+)\)$/)?.[1] ?? 1);
  const parentOf = (node: Element | Text): Element | null =>
    node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host ?? null;
  const opacityOf: (element: Element | null) => number = remember((element) =>
    element ? Number(getComputedStyle(element).opacity) * opacityOf(parentOf(element)) : 1,
  );
  const isSeen = remember((element: Element) => isVisible(element) && opacityOf(element) > 0.25);

  const range = document.createRange();
  const linesOf = remember((box: Box): Line[] =>
    box.texts.flatMap((text) => {
      const element = text.parentElement?.checkVisibility() ? text.parentElement : box.element;
      const { webkitTextFillColor, backgroundClip, fontSize } = getComputedStyle(element);
      const isInked = alphaOf(webkitTextFillColor) > 0.25 || backgroundClip === 'text';
      // Letters of the private range are icons.
      if (!isInked || !/[^\s\p{Co}\p{Cf}]/u.test(text.data) || !isSeen(element)) return [];
      const letters = Number.parseFloat(fontSize) * 0.7;
      const lines: Line[] = [];
      // Spaces that are kept take up room, and show nothing.
      const pieces = box.style.whiteSpace.startsWith('pre') ? /\S+(?: \S+)*/g : /\S(?:.*\S)?/gs;
      for (const { index, 0: piece } of text.data.matchAll(pieces)) {
        range.setStart(text, index);
        range.setEnd(text, index + piece.length);
        for (const { left, top, right, bottom } of range.getClientRects()) {
          const blank = Math.max(0, bottom - top - letters) / 2;
          if (right - left > 1 && letters > 3)
            lines.push({ left, right, top: top + blank, bottom: bottom - blank, element });
        }
      }
      return lines;
    }),
  );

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
  const isPainted = remember(
    (box: Box): boolean =>
      Math.min(width(box.area), height(box.area)) > 4 &&
      (box.isSolid || (showsEdge(box, 'left') && showsEdge(box, 'right'))) &&
      isSeen(box.element),
  );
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

  /** What shows of a box and its contents outside `frame`. `follows` says which of its children count. */
  const inkOutside = (box: Box, frame: Area, follows: (child: Box) => boolean): Ink[] => {
    const lines = holds(frame, box.span) ? [] : linesOf(box).filter((line) => !holds(frame, line));
    const ink: Ink[] = lines.map((area) => ({ box, area, isText: true }));
    for (const child of box.children) {
      if (holds(frame, child.reach) || !follows(child)) continue;
      if (!holds(frame, child.area) && isPainted(child)) ink.push({ box: child, area: child.area, isText: false });
      for (const inner of inkOutside(child, frame, follows)) {
        const area = { left: inner.area.left, top: inner.area.top, right: inner.area.right, bottom: inner.area.bottom };
        const { reach } = child;
        Object.assign(area, { left: Math.max(area.left, reach.left), right: Math.min(area.right, reach.right) });
        Object.assign(area, { top: Math.max(area.top, reach.top), bottom: Math.min(area.bottom, reach.bottom) });
        if (width(area) > 0 && height(area) > 0 && !holds(frame, area)) ink.push({ ...inner, area });
      }
    }
    return ink;
  };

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

  return {
    remember,
    parentOf,
    isSeen,
    linesOf,
    showsEdge,
    isPainted,
    isOpaque,
    isMoved,
    isPulled,
    inkOutside,
    isCalled,
    isSlide,
    isPopUp,
  };
}
