const NARROWEST = 320;
const WIDEST = 1920;
/** Styles that hold for no more pixels than this were not designed. */
const SLIVER = 5;

export interface SweepPlan {
  widths: number[];
  /** Each as its first and last width. */
  slivers: [number, number][];
  /** How many more looks may go into finding where flaws start and end. */
  refinements: number;
}

/** The effort depends on the size of the page, never on the clock, so that every run looks at the same widths. */
export function planSweep(breakpoints: readonly number[], elements: number, start: number): SweepPlan {
  const looks = Math.max(4, Math.round(22_000 / (700 + elements * 2.4)));
  const edges = breakpoints.filter((edge) => edge > NARROWEST && edge <= WIDEST);
  const slivers = edges
    .flatMap((edge): [number, number][] => {
      const next = Math.min(...edges.filter((other) => other > edge));
      return next - edge <= SLIVER ? [[edge, next - 1]] : [];
    })
    .slice(0, looks);

  const widths = new Set([start, NARROWEST, WIDEST, ...slivers.flatMap(([from, to]) => [from - 1, from, to + 1])]);
  // A layout is tightest at the first width that it applies to, so those come before the other sides.
  for (const width of [...edges, ...edges.map((edge) => edge - 1)].slice(0, Math.max(16, looks * 2))) widths.add(width);
  const total = Math.max(looks, widths.size + Math.floor(looks / 7) * 2);
  while (widths.size < total) {
    const sorted = [...widths].sort((a, b) => a - b);
    // Content runs out of room far more often in a narrow window.
    const gaps = sorted.slice(1).map((to, index) => ({ from: sorted[index] ?? to, to }));
    const [gap] = gaps.sort((a, b) => b.to / b.from - a.to / a.from);
    if (!gap) break;
    widths.add(Math.round(Math.sqrt(gap.from * gap.to)));
  }
  // Crossing a breakpoint restyles the page, so the widths that share the start's styles come first.
  const crosses = (width: number): number => Number(edges.some((edge) => edge <= width !== edge <= start));
  const ordered = [...widths].sort((a, b) => crosses(a) - crosses(b) || a - b);
  const refinements = Math.max(elements > 4000 ? 1 : 2, Math.round(looks ** 2 / 16), Math.min(12, edges.length));
  return { widths: ordered, slivers, refinements };
}
