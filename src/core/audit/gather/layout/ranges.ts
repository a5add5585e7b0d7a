import type { RangedFlaw } from './facts.ts';
import type { SeenFlaw } from './in-page/inspector.ts';

/** What was seen, by width. */
export type Looks = Map<number, SeenFlaw[]>;

interface Run {
  /** As it is at `from`. */
  flaw: SeenFlaw;
  from: number;
  to: number;
  /** The nearest widths that were looked at and are free of it. */
  below?: number;
  above?: number;
  /** The last width at which it only follows from another flaw. */
  echoTo?: number;
}

function runsIn(looks: Looks): Run[] {
  const widths = [...looks.keys()].sort((a, b) => a - b);
  const runs: Run[] = [];
  let open = new Map<string, Run>();
  for (const [index, width] of widths.entries()) {
    const next = new Map<string, Run>();
    for (const flaw of looks.get(width) ?? []) {
      const run = open.get(flaw.key) ?? { flaw, from: width, to: width, below: widths[index - 1] };
      if (!open.has(flaw.key)) runs.push(run);
      next.set(flaw.key, Object.assign(run, { to: width, above: widths[index + 1] }, flaw.isEcho && { echoTo: width }));
    }
    open = next;
  }
  return runs;
}

/** The middle of the widest stretch in which a flaw starts or ends. Undefined once every end is exact. */
export function nextWidth(looks: Looks): number | undefined {
  const [widest] = runsIn(looks)
    .flatMap(({ below, from, to, above }): [number, number][] => [
      [below ?? from, from],
      [to, above ?? to],
    ])
    .sort(([a, b], [c, d]) => d - c - (b - a));
  return widest && widest[1] - widest[0] > 1 ? Math.floor((widest[0] + widest[1]) / 2) : undefined;
}

export const ranged = ({ key: _key, isEcho: _isEcho, ...flaw }: SeenFlaw, from: number, to: number): RangedFlaw => ({
  ...flaw,
  widths: [from, to],
});

/** Each flaw once, over its widest unbroken range. */
export function rangesIn(looks: Looks): RangedFlaw[] {
  const widest = new Map<string, Run>();
  for (const run of runsIn(looks)) {
    const { flaw, from, to, echoTo } = run;
    const isMostlyEcho = flaw.isEcho && (echoTo ?? from) - from >= (to - from) / 2;
    const rival = widest.get(flaw.key);
    if (!isMostlyEcho && (!rival || to - from > rival.to - rival.from)) widest.set(flaw.key, run);
  }
  return [...widest.values()].map(({ flaw, from, to }) => ranged(flaw, from, to));
}
