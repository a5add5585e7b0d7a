import type { Area, Areas } from './areas.ts';

/** An element that is laid out as a rectangle. Plain inline elements only add their text to the box around them. */
export interface Box {
  element: Element;
  style: CSSStyleDeclaration;
  display: string;
  position: string;
  overflowX: string;
  overflowY: string;
  /** The box that places and clips it, which for a positioned element may be far above its parent. */
  holder?: Box;
  children: Box[];
  texts: Text[];
  /** A picture, a field or a frame. */
  isSolid: boolean;
  area: Area;
  /** The area with all that shows outside it. */
  reach: Area;
  /** The area with what its own text may add. */
  span: Area;
}

/** All boxes, each before those that it holds. The first is the root. Only a change of styles makes it stale. */
export function listBoxes(): Box[] {
  const solid = new Set(
    'img svg video canvas iframe embed object input select textarea progress meter math'.split(' '),
  );
  const nowhere = { left: 0, top: 0, right: 0, bottom: 0 };
  const boxes: Box[] = [];
  const holderOf = (position: string, around?: Box): Box | undefined => {
    if (position !== 'absolute' && position !== 'fixed') return around;
    let box = around;
    while (box?.holder && (position === 'fixed' || box.position === 'static') && box.style.transform === 'none') {
      box = box.holder;
    }
    return box;
  };
  const visit = (node: Node, around?: Box): void => {
    if (node.nodeType === 3 && /\S/.test((node as Text).data)) around?.texts.push(node as Text);
    if (node.nodeType !== 1) return;
    const element = node as Element;
    const tag = element.localName;
    // Coloured code makes up most of the elements of a manual, and is not worth asking about one by one.
    if (
      tag === 'span' &&
      around?.element.localName === 'pre' &&
      element.firstChild?.nodeType === 3 &&
      !element.firstElementChild
    ) {
      visit(element.firstChild, around);
      return;
    }
    const style = getComputedStyle(element);
    const { display } = style;
    if (display === 'none') return;
    const isSolid = solid.has(tag);
    let box = around;
    if (isSolid || tag === 'li' || (display !== 'inline' && display !== 'contents') || !around) {
      const { position, overflow } = style;
      const [overflowX = '', overflowY = overflowX] = display === 'inline' ? ['visible'] : overflow.split(' ');
      const holder = holderOf(position, around);
      box = {
        element,
        style,
        display,
        position,
        overflowX,
        overflowY,
        holder,
        isSolid,
        children: [],
        texts: [],
        area: nowhere,
        reach: nowhere,
        span: nowhere,
      };
      holder?.children.push(box);
      boxes.push(box);
    }
    if (isSolid) return;
    if (tag === 'slot' && (element as HTMLSlotElement).assignedNodes().length) {
      for (const child of (element as HTMLSlotElement).assignedNodes()) visit(child, box);
    } else if (tag === 'details' && !element.hasAttribute('open')) {
      for (const summary of element.querySelectorAll(':scope > summary')) visit(summary, box);
    } else {
      for (let child = (element.shadowRoot ?? element).firstChild; child; child = child.nextSibling) visit(child, box);
    }
  };
  visit(document.documentElement);

  // The root's overflow, or else the body's, belongs to the window.
  const [root] = boxes;
  const body = root?.children.find(({ element }) => element === document.body);
  if (root?.overflowX === 'visible' && root.overflowY === 'visible' && body) {
    Object.assign(root, { overflowX: body.overflowX, overflowY: body.overflowY });
    Object.assign(body, { overflowX: 'visible', overflowY: 'visible' });
  }
  return boxes;
}

export function measureBoxes(boxes: Box[], { around }: Areas): void {
  for (const box of boxes.toReversed()) {
    const { element } = box;
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const area = { left, top, right, bottom };
    box.area = area;
    box.span = area;
    // Asking where each line is costs far more, so that waits until this rough measure gives a reason.
    if (box.texts.length) {
      const across = element.scrollWidth - (right - left);
      const down = element.scrollHeight - (bottom - top);
      const [x, y] = [across > 1 ? across : 0, down > 1 ? down : 0];
      if (x || y) box.span = { left: left - x, top, right: right + x, bottom: bottom + y };
    }
    let reach = box.span;
    for (const child of box.children) {
      const { reach: more } = child;
      if (more.right > more.left && more.bottom > more.top) reach = around(reach, more);
    }
    if (box.holder && box.overflowX !== 'visible') reach = { ...reach, left, right };
    if (box.holder && box.overflowY !== 'visible') reach = { ...reach, top, bottom };
    box.reach = reach;
  }
}
