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
  const size = points[0]?.at.length ?? 1;
  const varies = (axis: number): boolean => points.some(({ at }) => at[axis] !== points[0]?.at[axis]);
  const axis = Array.from({ length: size }, (_, step) => (depth + step) % size).find(varies) ?? 0;
  const middle = points.sort((a, b) => (a.at[axis] ?? 0) - (b.at[axis] ?? 0)).length >> 1;
  const own = points[middle];
  return (
    own && {
      ...own,
      axis,
      below: grow(points.slice(0, middle), axis + 1),
      above: grow(points.slice(middle + 1), axis + 1),
    }
  );
}

/** A k-d tree, so that many values against many tokens do not cost the product of the two. */
export function nearestAmong<T>(points: readonly Point<T>[]): (at: readonly number[]) => T | undefined {
  const root = grow([...points], 0);
  return (at) => {
    let [best, least] = [undefined as T | undefined, Number.POSITIVE_INFINITY];
    const search = (branch: Branch<T> | undefined): void => {
      if (!branch) return;
      const squared = branch.at.reduce((sum, value, axis) => sum + (value - (at[axis] ?? 0)) ** 2, 0);
      if (squared < least) [best, least] = [branch.item, squared];
      const gap = (at[branch.axis] ?? 0) - (branch.at[branch.axis] ?? 0);
      search(gap < 0 ? branch.below : branch.above);
      if (gap ** 2 < least) search(gap < 0 ? branch.above : branch.below);
    };
    search(root);
    return best;
  };
}
