export interface Point<T> {
  at: readonly number[];
  item: T;
}

interface Branch<T> extends Point<T> {
  axis: number;
  below?: Branch<T>;
  above?: Branch<T>;
}

function grow<T>(points: Point<T>[], depth: number): Branch<T> | undefined {
  const [first] = points;
  if (!first) return undefined;
  let axis = depth % first.at.length;
  // An axis on which all agree, as alpha mostly is, would divide nothing.
  if (points.every(({ at }) => at[axis] === first.at[axis])) axis = (axis + 1) % first.at.length;
  const middle = points.sort((a, b) => (a.at[axis] ?? 0) - (b.at[axis] ?? 0)).length >> 1;
  const { at, item } = points[middle] ?? first;
  return {
    at,
    item,
    axis,
    below: grow(points.slice(0, middle), axis + 1),
    above: grow(points.slice(middle + 1), axis + 1),
  };
}

function search<T>(branch: Branch<T> | undefined, at: readonly number[], best: { squared: number; item?: T }): void {
  if (!branch) return;
  let squared = 0;
  for (let axis = 0; axis < at.length; axis++) squared += ((branch.at[axis] ?? 0) - (at[axis] ?? 0)) ** 2;
  if (squared < best.squared) {
    best.squared = squared;
    best.item = branch.item;
  }
  const gap = (at[branch.axis] ?? 0) - (branch.at[branch.axis] ?? 0);
  search(gap < 0 ? branch.below : branch.above, at, best);
  if (gap * gap < best.squared) search(gap < 0 ? branch.above : branch.below, at, best);
}

/** A k-d tree, so that many values against many tokens do not cost the product of the two. */
export function nearestAmong<T>(points: readonly Point<T>[]): (at: readonly number[]) => T | undefined {
  const root = grow([...points], 0);
  return (at) => {
    const best: { squared: number; item?: T } = { squared: Number.POSITIVE_INFINITY, item: undefined };
    search(root, at, best);
    return best.item;
  };
}
