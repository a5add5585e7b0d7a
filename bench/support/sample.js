const WARM_UP_ROUNDS = 2;

function quantile(sorted, share) {
  const at = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(at)], sorted[Math.ceil(at)]];
  return below + (above - below) * (at % 1);
}

export function summarise(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  return { low: quantile(sorted, 0.25), median: quantile(sorted, 0.5), high: quantile(sorted, 0.75) };
}

/** Measures each case once a round, in rotating order, so that a busy moment falls on all alike. */
export async function interleave(cases, rounds, measure, warmUps = WARM_UP_ROUNDS) {
  const samples = new Map(cases.map((it) => [it, []]));
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const index of cases.keys()) {
      const current = cases[(index + round) % cases.length];
      const value = await measure(current);
      if (round >= warmUps) samples.get(current).push(value);
    }
  }
  return new Map(cases.map((it) => [it, summarise(samples.get(it))]));
}
