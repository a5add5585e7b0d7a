import type { Area } from './areas.ts';
import type { Box } from './boxes.ts';
import type { Overlap, Scene, Sighting } from './scene.ts';

/** Text over text, text partly hidden by something, and drawn boxes that were not placed to overlap but do. */
export function findCollisions(scene: Scene): Sighting[] {
  const { sides, meet, shared, holds, size, width, height, linesOf, linesIn, isPainted, isOpaque, isMoved, isPulled } =
    scene;
  const pathOf = (box: Box | undefined, common: Box): Box[] =>
    box && box !== common ? [box, ...pathOf(box.holder, common)] : [];
  const isPlaced = (box: Box, common: Box): boolean =>
    pathOf(box, common).some(
      (step) =>
        isMoved(step) ||
        sides.some((side) => isPulled(step, side)) ||
        (step.holder === common && common.display.endsWith('grid') && step.style.gridRowStart !== 'auto'),
    );
  const stackIn = (box: Box, { left, top, right, bottom }: Area): Element[] =>
    scene.stackAt(box, (left + right) / 2, (top + bottom) / 2);
  const depthIn = (stack: Element[], element: Element): number => stack.indexOf(element);
  const isBuried = (stack: Element[], element: Element): boolean =>
    stack.slice(0, Math.max(0, depthIn(stack, element))).some((above) => isOpaque(above) && !above.contains(element));

  const isSlanted = (box: Box | undefined): boolean =>
    box !== undefined &&
    (/^matrix(3d)?\([^,]+, (?!0,)/.test(box.style.transform) || box.style.rotate !== 'none' || isSlanted(box.holder));
  const sighting = (how: string, a: Box, b: Box, area: Area): Sighting => ({
    kind: 'collision',
    how,
    element: a.element,
    other: b.element,
    amount: size(area),
  });

  const textOnText = ({ a, b, area }: Overlap): Sighting | undefined => {
    if (!a.texts.length || !b.texts.length) return;
    const [few, many] = a.texts.length < b.texts.length ? [a, b] : [b, a];
    for (const line of linesIn(few, area)) {
      const other = linesIn(many, shared(line, area)).find((next) => width(shared(line, next)) > 3);
      if (!other) continue;
      // A far larger letter behind is an ornament, and the same words twice are an effect.
      const isOrnament = Math.max(height(line) / height(other), height(other) / height(line)) > 3.5;
      const isEffect = line.element.textContent === other.element.textContent && Math.abs(line.left - other.left) < 8;
      if (isOrnament || isEffect || isSlanted(a) || isSlanted(b)) return;
      const spot = shared(shared(line, other), area);
      const stack = stackIn(a, spot);
      return isBuried(stack, line.element) || isBuried(stack, other.element)
        ? undefined
        : sighting('texts', a, b, spot);
    }
  };

  const textOnBox = (text: Box, solid: Box, { area, common }: Overlap): Sighting | undefined => {
    if (!text.texts.length || solid.element.contains(text.element) || !isPainted(solid)) return;
    const line = linesIn(text, shared(area, solid.area)).find(
      (next) => width(shared(next, solid.area)) > 4 && height(shared(next, solid.area)) > height(next) / 3,
    );
    if (!line || linesOf(text).every((next) => holds(solid.area, next)) || isSlanted(solid) || isSlanted(text)) return;
    const spot = shared(shared(line, solid.area), area);
    const stack = stackIn(text, spot);
    const [textDepth, solidDepth] = [depthIn(stack, line.element), depthIn(stack, solid.element)];
    if (textDepth < 0 || solidDepth < 0 || isBuried(stack, solid.element)) return;
    const placed = isPlaced(text, common) || isPlaced(solid, common);
    if (solidDepth < textDepth) {
      // A picture that was placed over text is likely to be clear there.
      const mayBeClear =
        placed && solid.isSolid && !/\.jpe?g/i.test((solid.element as HTMLImageElement).currentSrc ?? '.jpg');
      const isStackedAvatar = isPulled(solid, 'left') && Math.max(width(solid.area), width(text.area)) < 64;
      return isOpaque(solid.element) && !mayBeClear && !isStackedAvatar
        ? sighting('hidden', text, solid, spot)
        : undefined;
    }
    const flowsAround = pathOf(text, common).some(({ style }) => style.float !== 'none') && !solid.isSolid;
    return placed || flowsAround || isBuried(stack, line.element) ? undefined : sighting('across', text, solid, spot);
  };

  const boxOnBox = ({ a, b, area, common }: Overlap): Sighting | undefined => {
    if (!meet(a.area, b.area, 5) || !meet(area, area, 5) || holds(a.area, b.area) || holds(b.area, a.area)) return;
    if (a.display === 'inline' && !a.isSolid) return;
    if ((b.display === 'inline' && !b.isSolid) || a.display.startsWith('table-') || !isPainted(a) || !isPainted(b))
      return;
    const areControls = [a, b].every(
      ({ element, texts }) =>
        element.matches('input, select, textarea') || (element.matches('a[href], button') && texts.length),
    );
    // Nobody means two like panels of text in one row to overlap, however they were placed.
    const arePeers =
      Math.abs(a.area.top - b.area.top) < 10 &&
      [a, b].every(
        (box) =>
          width(box.area) > 80 &&
          size(box.area) * 2 > Math.max(size(a.area), size(b.area)) &&
          box.style.transform === 'none' &&
          /\S/.test(box.element.textContent ?? ''),
      ) &&
      width(area) > 24;
    if (areControls ? isPulled(b, 'left') : !arePeers && (isPlaced(a, common) || isPlaced(b, common))) return;
    // A block's background runs on under a float, while its text makes way.
    const floats = (box: Box): boolean => pathOf(box, common).some(({ style }) => style.float !== 'none');
    if (
      (floats(a) && !b.isSolid && b.style.float === 'none' && !areControls) ||
      (floats(b) && !a.isSolid && a.style.float === 'none' && !areControls)
    )
      return;
    const spot = shared(a.area, b.area);
    const stack = stackIn(a, spot);
    return stack.includes(a.element) && stack.includes(b.element) ? sighting('boxes', a, b, spot) : undefined;
  };

  // One finding for each pair of neighbours, however many of their parts touch.
  const ranks = ['texts', 'hidden', 'across', 'boxes'];
  const best = new Map<string, Sighting>();
  const numberOf = scene.remember((box: Box | undefined) => (box ? scene.boxes.indexOf(box) : -1));
  for (const overlap of scene.overlaps) {
    if (best.size > 40) break;
    const { a, b, common } = overlap;
    const found = textOnText(overlap) ?? textOnBox(a, b, overlap) ?? textOnBox(b, a, overlap) ?? boxOnBox(overlap);
    if (!found) continue;
    const [sideA, sideB] = [pathOf(a, common), pathOf(b, common)];
    const isLayer = (path: Box[]): boolean =>
      path.some(
        (step) =>
          isMoved(step) &&
          (scene.isPopUp(step.element) || step.element.matches('[role="menu"], [role="listbox"], li > ul')),
      );
    const [topA, topB] = [sideA.at(-1), sideB.at(-1)];
    const areSlides =
      topA && topB && scene.isSlide(common.element) && holds(topA.area, topB.area) && holds(topB.area, topA.area);
    // What lies in a scroller can be moved out from under a button that is pinned over it.
    const scrolls = ({ element, overflowX }: Box): boolean =>
      /auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth;
    const placed = [...sideA, ...sideB].findLast(({ position }) => position === 'absolute');
    if (isLayer(sideA) || isLayer(sideB) || areSlides || (placed && [...sideA, ...sideB].some(scrolls))) continue;
    // These stay the same as the window narrows, while the parts that touch change.
    found.blamed = (placed ? [placed] : [topA ?? common, topB ?? common]).map(({ element }) => element);
    const key = `${numberOf(topA)} ${numberOf(topB)}`;
    if (ranks.indexOf(found.how) < ranks.indexOf(best.get(key)?.how ?? '') || !best.has(key)) best.set(key, found);
  }
  return [...best.values()];
}
