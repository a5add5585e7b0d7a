import type { Box } from './boxes.ts';
import type { Scene, Sighting } from './scene.ts';

/** Menus and bars whose last item has dropped to a line of its own. */
export function findWrapped({ boxes, width, height, size, isSeen, isCalled }: Scene): Sighting[] {
  const sameRow = (a: Box, b: Box): boolean => a.area.top < b.area.bottom - 4 && b.area.top < a.area.bottom - 4;
  return boxes.flatMap((row): Sighting[] => {
    // An author who asks for flex-wrap, a grid or running text expects it to wrap.
    if (row.children.length < 3 || row.children.length > 14 || row.texts.length || /flex|grid/.test(row.display))
      return [];
    const items = row.children.filter(({ area, position }) => size(area) > 0 && position !== 'absolute');
    const [first, last] = [items[0], items.at(-1)];
    if (!first || !last || items.length < 3 || last.area.top < first.area.bottom - 4) return [];
    const isItem = (item: Box): boolean =>
      item.element.localName === first.element.localName &&
      Math.abs(height(item.area) - height(first.area)) < height(first.area) / 2 &&
      (item === last || sameRow(item, first));
    if (height(first.area) > 100 || !items.every(isItem) || width(last.area) > width(row.area) * 0.6) return [];
    const { clear, float } = last.style;
    if (clear !== 'none' || (float === 'none' && !last.display.startsWith('inline'))) return [];
    // Columns that share the row out exactly are a grid.
    const filled = items.slice(0, -1).reduce((sum, { area }) => sum + width(area), 0);
    if (Math.abs(filled - width(row.area)) < 1 && Math.abs(width(last.area) - width(first.area)) < 1) return [];
    const areControls = items.every(({ element }) => element.matches('a, button, :has(a, button)'));
    const isBar = isCalled(row.element, /nav|menu|header|footer|toolbar|tab(s|list)|social|share/i);
    const isRunning = /crumb|tags|chips|related|pagina/i.test(
      `${row.element.className} ${row.holder?.element.className}`,
    );
    if (!areControls || !isBar || isRunning || !isSeen(last.element)) return [];
    return [
      {
        kind: 'wrapped',
        how: 'last',
        element: last.element,
        other: row.element,
        blamed: [row.element],
        amount: items.length,
      },
    ];
  });
}

/** For each box, which of its children show and which of them start a new row. */
export function readArrangement({ boxes, size }: Scene, numberOf: (element: Element) => number): Map<Element, string> {
  const shows = (box: Box): boolean =>
    size(box.reach) > 16 &&
    box.reach.right > 0 &&
    box.reach.left < innerWidth &&
    (box.isSolid || box.texts.length > 0 || box.children.some(shows)) &&
    box.element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
  const arrangement = new Map<Element, string>();
  for (const box of boxes) {
    if (!shows(box)) continue;
    const marks = box.children.filter(shows).map(({ element, area }, index, shown) => {
      const before = shown[index - 1]?.area;
      const isBeside = box.texts.length || (before && area.top < before.bottom - 4 && before.top < area.bottom - 4);
      return `${isBeside ? ' ' : '/'}${numberOf(element)}`;
    });
    arrangement.set(box.element, marks.join(''));
  }
  return arrangement;
}
