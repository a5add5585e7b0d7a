import type { Area, Areas } from './areas.ts';
import type { Box } from './boxes.ts';
import type { Paint } from './paint.ts';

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

/** Where the ink is at this width. It is measured only when it is asked for. */
export function createSight({ remember, isSeen, letterHeight, showsEdge }: Paint, areas: Areas) {
  const { width, height, size, holds, meet, shared } = areas;
  const range = document.createRange();
  const measure = remember((box: Box) => {
    // Spaces that are kept take up room, and show nothing.
    const pieces = box.style.whiteSpace.startsWith('pre') ? /\S+(?: \S+)*/g : /\S(?:.*\S)?/gs;
    return remember((text: Text): Line[] => {
      const { parentElement: parent } = text;
      const element =
        parent && (parent.checkVisibility() || getComputedStyle(parent).display !== 'contents') ? parent : box.element;
      const letters = letterHeight(element);
      // Letters of the private range are icons.
      if (letters < 3 || !/[^\s\p{Co}\p{Cf}]/u.test(text.data)) return [];
      const lines: Line[] = [];
      for (const { index, 0: piece } of text.data.matchAll(pieces)) {
        range.setStart(text, index);
        range.setEnd(text, index + piece.length);
        for (const { left, top, right, bottom } of range.getClientRects()) {
          const blank = Math.max(0, bottom - top - letters) / 2;
          if (right - left > 1) lines.push({ left, right, top: top + blank, bottom: bottom - blank, element });
        }
      }
      return lines;
    });
  });
  const linesOf = remember((box: Box): Line[] => box.texts.flatMap((text) => measure(box)(text)));
  const linesIn = (box: Box, area: Area): Line[] => {
    const found: Line[] = [];
    for (const text of box.texts) {
      const lines = measure(box)(text);
      if (lines[0] && lines[0].top > area.bottom + height(lines[0])) break;
      for (const line of lines) if (meet(line, area)) found.push(line);
    }
    return found;
  };

  const isPainted = remember(
    (box: Box): boolean =>
      Math.min(width(box.area), height(box.area)) > 4 &&
      (box.isSolid || (showsEdge(box, 'left') && showsEdge(box, 'right'))) &&
      isSeen(box.element),
  );

  /** What shows of a box's contents outside `frame`. `follows` says which of its children count. */
  const inkOutside = (box: Box, frame: Area, follows: (child: Box) => boolean): Ink[] => {
    const lines = holds(frame, box.span) ? [] : linesOf(box).filter((line) => !holds(frame, line));
    const ink: Ink[] = lines.map((area) => ({ box, area, isText: true }));
    for (const child of box.children) {
      if (holds(frame, child.reach) || size(child.reach) <= 4 || !follows(child)) continue;
      if (!holds(frame, child.area) && isPainted(child)) ink.push({ box: child, area: child.area, isText: false });
      for (const inner of inkOutside(child, frame, follows)) {
        const area = shared(inner.area, child.reach);
        if (size(area) > 0 && !holds(frame, area)) ink.push({ ...inner, area });
      }
    }
    return ink;
  };

  /** Whether it is in a table's cell or a menu's item, whose row starts inside `frame`. */
  const endsRow = (box: Box | undefined, frame: Area): boolean => {
    if (!box?.holder || box.position === 'absolute' || box.position === 'fixed') return false;
    const isItem = box.display === 'table-cell' || (height(box.area) <= 80 && width(box.area) < width(frame) / 2);
    if (!isItem) return endsRow(box.holder, frame);
    const row = box.holder.children.filter(({ area }) => area.top < box.area.bottom && area.bottom > box.area.top);
    return row.some(({ area }) => meet(area, frame)) || endsRow(box.holder, frame);
  };

  return { endsRow, linesOf, linesIn, isPainted, inkOutside };
}
