import type { Kit, Place } from './kit.ts';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Target extends Place {
  name: string;
  /** Each area that works the control: its own box, its labels, or what it is stretched over. */
  areas: Box[];
  inSentence: boolean;
  /** Its size is that of a line of text, or the one that the browser gives it. */
  isNaturalSize: boolean;
}

export function readTargets({ placeOf, isVisible, ownText }: Kit): Target[] {
  const roles = ['button', 'link', 'checkbox', 'radio', 'switch', 'tab', 'menuitem'].map((role) => `[role="${role}"]`);
  const controls = ['a[href]', 'button', 'input', 'select', 'textarea', 'summary', ...roles].join();
  const isInline = (element: Element): boolean => getComputedStyle(element).display === 'inline';

  const known = new Map<Element, boolean>();
  const hasProse = (element: Element): boolean => {
    const isProse = (child: Element): boolean =>
      !child.matches(controls) && isInline(child) && isVisible(child) && hasProse(child);
    if (!known.has(element))
      known.set(element, /[\p{L}\p{N}]/u.test(ownText(element)) || [...element.children].some(isProse));
    return known.get(element) === true;
  };
  const isInSentence = (control: Element): boolean => {
    let block: Element | null = control;
    while (block && isInline(block)) block = block.parentElement;
    return block !== null && block !== control && hasProse(block);
  };

  const boxOf = (element: Element): Box => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return { x, y, width, height };
  };
  const stretchedAreas = (control: HTMLElement): Box[] =>
    ['::before', '::after'].flatMap((pseudo) => {
      const { content, position, pointerEvents, width, height } = getComputedStyle(control, pseudo);
      if (content === 'none' || position !== 'absolute' || pointerEvents === 'none') return [];
      return [{ ...boxOf(control), width: Number.parseFloat(width) || 0, height: Number.parseFloat(height) || 0 }];
    });
  const labelledAreas = (control: HTMLElement): Box[] => {
    if (!(control instanceof HTMLInputElement) || !['checkbox', 'radio'].includes(control.type)) return [];
    return [...(control.labels ?? [])].filter(isVisible).map((label) => {
      const both = (isVisible(control) ? [control, label] : [label]).map((part) => part.getBoundingClientRect());
      const [x, y] = [Math.min(...both.map(({ left }) => left)), Math.min(...both.map(({ top }) => top))];
      const [right, bottom] = [Math.max(...both.map((box) => box.right)), Math.max(...both.map((box) => box.bottom))];
      return { x, y, width: right - x, height: bottom - y };
    });
  };

  return [...document.querySelectorAll<HTMLElement>(controls)].flatMap((control) => {
    if (control.matches(':disabled, [aria-disabled="true"], [inert], [inert] *')) return [];
    // An inline link around a picture is only one line high, but all of the picture works.
    const boxes = isVisible(control) ? [control, ...control.children].map(boxOf).concat(stretchedAreas(control)) : [];
    const areas = [...boxes, ...labelledAreas(control)];
    const label = control.ariaLabel || (control as HTMLInputElement).labels?.[0]?.textContent || control.textContent;
    const name = (label ?? '').replace(/\s+/g, ' ').trim().slice(0, 40);
    const inSentence = areas.length > 0 && isInSentence(control);
    const isPlainButton = control.localName === 'button' && getComputedStyle(control).borderTopStyle === 'outset';
    const isNaturalSize =
      control.matches('input, select') || isPlainButton
        ? getComputedStyle(control).appearance === 'auto' && control.offsetHeight >= 13
        : /\p{L}{2}|\d/u.test(control.textContent ?? '') &&
          control.matches('a, summary') &&
          (areas[0]?.height ?? 0) >= 12;
    return areas.length ? [{ ...placeOf(control), name, areas, inSentence, isNaturalSize }] : [];
  });
}
