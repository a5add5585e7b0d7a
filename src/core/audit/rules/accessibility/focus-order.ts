import type { FocusStop } from '../../gather/use/in-page/walk.ts';
import { type Fault, rule } from '../../rule.ts';

/** Up the same column, or back along the same row. */
function goesBack({ box: from }: FocusStop, { box: to, isNeighbour, isRightToLeft, isOutOfSight }: FocusStop): boolean {
  if (!isNeighbour || isOutOfSight) return false;
  const sharesRow = Math.min(from.bottom, to.bottom) - Math.max(from.top, to.top) > (to.bottom - to.top) / 2;
  if (sharesRow) return isRightToLeft ? to.left >= from.right - 1 : to.right <= from.left + 1;
  return to.bottom <= from.top + 1 && Math.min(from.right, to.right) > Math.max(from.left, to.left);
}

export const focusOrder = rule({
  id: 'focus-order',
  category: 'accessibility',
  severity: 'medium',
  title: 'Tab moves in a different order from the one on screen',
  needs: ['walk'],
  check({ walk: { stops } }): Fault[] {
    const moves = stops.flatMap((to, index) => {
      const from = stops[index - 1];
      return from && !from.isOutOfSight ? [{ from, to, isBack: goesBack(from, to) }] : [];
    });
    // One step back between two buttons is a common and harmless layout. Between fields, or twice running, it is not.
    const odd = moves.find(
      ({ from, to, isBack }, index) =>
        (to.hasOwnOrder && to.box.bottom < from.box.top) ||
        (isBack && (to.hasOwnOrder || (from.isField && to.isField) || moves[index + 1]?.isBack)),
    );
    if (!odd) return [];
    const { from, to } = odd;
    const detail = `Tab goes from "${from.name || from.kind}" back to "${to.name || to.kind}".`;
    if (to.hasOwnOrder)
      return [
        {
          selector: from.selector,
          sameAs: 'axe-tabindex ',
          wcag: ['2.4.3'],
          detail: `${detail} Remove the positive tabindex.`,
        },
      ];
    const isForm = from.isField && to.isField;
    return [
      {
        selector: from.selector,
        cause: from.kind,
        detail: `${detail} Put the markup in the order on screen.`,
        ...(isForm ? { wcag: ['2.4.3'] } : { severity: 'low' }),
      },
    ];
  },
});
