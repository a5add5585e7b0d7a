import type { RangedFlaw } from './facts.ts';
import type { SeenFlaw } from './in-page/flaws.ts';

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
  /** How far it sticks out at each width. */
  amounts: number[];
}

function runsIn(looks: Looks): Run[] {
  const widths = [...looks.keys()].sort((a, b) => a - b);
  const runs: Run[] = [];
  let open = new Map<string, Run>();
  for (const [index, width] of widths.entries()) {
    const next = new Map<string, Run>();
    for (const flaw of looks.get(width) ?? []) {
      const run = open.get(flaw.cause) ?? { flaw, from: width, to: width, below: widths[index - 1], amounts: [] };
      run.amounts.push(flaw.amount);
      if (!open.has(flaw.cause)) runs.push(run);
      next.set(
        flaw.cause,
        Object.assign(run, { to: width, above: widths[index + 1] }, flaw.isEcho && { echoTo: width }),
      );
    }
    open = next;
  }
  return runs;
}

/** What sticks out by 40 px is likely to fit a window that is 40 px wider, unless it has kept pace so far. */
function likelyEnd({ flaw, to, amounts }: Run): number | undefined {
  const [last = 0, earlier = Infinity] = amounts.toReversed();
  return flaw.kind === 'off-screen' && last < earlier ? to + Math.max(1, Math.ceil(last) - 3) : undefined;
}

/** Where to look next, to learn where a flaw starts or ends. Undefined once every end is exact. */
export function nextWidth(looks: Looks): number | undefined {
  const [widest] = runsIn(looks)
    .flatMap((run) => [
      { low: run.below ?? run.from, high: run.from, guess: undefined },
      { low: run.to, high: run.above ?? run.to, guess: likelyEnd(run) },
    ])
    .filter(({ low, high }) => high - low > 1)
    .map(({ low, high, guess }) => ({ low, width: guess && guess < high ? guess : Math.floor((low + high) / 2) }))
    .sort((a, b) => b.width / b.low - a.width / a.low);
  return widest?.width;
}

export const ranged = (
  { amount: _amount, isEcho: _isEcho, ...flaw }: SeenFlaw,
  from: number,
  to: number,
): RangedFlaw => ({
  ...flaw,
  widths: [from, to],
});

/** Each flaw once, over its widest unbroken range. */
export function rangesIn(looks: Looks): RangedFlaw[] {
  const widest = new Map<string, Run>();
  for (const run of runsIn(looks)) {
    const { flaw, from, to, echoTo } = run;
    const isMostlyEcho = flaw.isEcho && (echoTo ?? from) - from >= (to - from) / 2;
    const rival = widest.get(flaw.cause);
    if (!isMostlyEcho && (!rival || to - from > rival.to - rival.from)) widest.set(flaw.cause, run);
  }
  return [...widest.values()].map(({ flaw, from, to }) => ranged(flaw, from, to));
}
