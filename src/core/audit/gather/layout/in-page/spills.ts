import type { Box } from './boxes.ts';
import type { Scene, Sighting } from './scene.ts';

/** Content that crosses the drawn edge of the box it belongs in. An edge that nobody can see may be crossed. */
export function findSpills(scene: Scene): Sighting[] {
  const { boxes, sides, isAcross, holds, beyond, width, height, inkOutside, showsEdge, isMoved, isPulled } = scene;
  const found: Sighting[] = [];
  for (const box of boxes.toReversed()) {
    const { area, element } = box;
    if (holds(area, box.reach, 3) || Math.min(width(area), height(area)) < 8) continue;
    if (/^(inline|table-(row|.*-group))$/.test(box.display) || element.matches('html, body')) continue;
    for (const side of sides) {
      if (beyond(box.reach, area, side) <= 3 || !showsEdge(box, side) || !scene.isSeen(element)) continue;
      // A badge that is placed across an edge has a background of its own. Bare text there is a mistake.
      const isBareText = (child: Box): boolean =>
        isAcross(side) &&
        child.position === 'absolute' &&
        child.style.transform === 'none' &&
        !scene.isPainted(child) &&
        !child.children.length &&
        scene.linesOf(child).some((line) => width(line) > 40 && scene.meet(line, area, 8));
      const follows = (child: Box): boolean => (isMoved(child) ? isBareText(child) : !isPulled(child, side));
      const [worst] = inkOutside(box, area, follows)
        .map((ink) => ({ ...ink, amount: beyond(ink.area, area, side) }))
        // Pictures often have a clear margin, and a hanging indent is meant.
        .filter((ink) => ink.amount > (ink.isText ? 3 : 6) && !ink.box.style.textIndent.startsWith('-'))
        .sort((a, b) => b.amount - a.amount);
      if (!worst || scene.isSlide(worst.box.element)) continue;
      // A float that hangs down beside what follows is how floats are meant to work.
      let floats = false;
      let culprit = worst.box;
      for (let step: Box | undefined = worst.box; step && step !== box; step = step.holder) {
        floats ||= step.style.float !== 'none';
        if (beyond(step.area, area, side) > 3) culprit = step;
      }
      if (floats && side === 'bottom' && !showsEdge(box, 'left')) continue;
      if (found.some((inner) => inner.element === culprit.element)) continue;
      const how = isAcross(side) ? 'side' : 'end';
      const other = culprit === box ? undefined : element;
      found.push({ kind: 'spill', how, element: culprit.element, other, amount: worst.amount });
      break;
    }
  }
  return found;
}
