// As in ../../in-page, every function in this folder is sent to the browser as text and can import only types.

export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Side = keyof Area;
export type Areas = ReturnType<typeof createAreas>;

export function createAreas() {
  const width = ({ left, right }: Area): number => right - left;
  const height = ({ top, bottom }: Area): number => bottom - top;
  const shared = (a: Area, b: Area): Area => ({
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  });
  const around = (a: Area, b: Area): Area => ({
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  });
  /** By more than `least` pixels each way. */
  const meet = (a: Area, b: Area, least = 2): boolean =>
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > least &&
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > least;
  const beyond = (inner: Area, outer: Area, side: Side): number =>
    side === 'left' || side === 'top' ? outer[side] - inner[side] : inner[side] - outer[side];
  const holds = (outer: Area, inner: Area, slack = 2): boolean =>
    inner.left >= outer.left - slack &&
    inner.right <= outer.right + slack &&
    inner.top >= outer.top - slack &&
    inner.bottom <= outer.bottom + slack;
  const size = (area: Area): number => Math.max(0, width(area)) * Math.max(0, height(area));
  const sides: Side[] = ['right', 'bottom', 'left', 'top'];
  const isAcross = (side: Side): boolean => side === 'left' || side === 'right';
  return { width, height, size, shared, around, meet, beyond, holds, sides, isAcross };
}
