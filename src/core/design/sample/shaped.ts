import type { Field, Value } from '../schema.ts';
import { chance } from './random.ts';

const DAY = 86_400_000;
const LETTERS = 'ABCDEFGHJKLMNPRSTUVWXYZ';

/** For each record, a number from 0 to 1. They are evenly spread, so that a dozen records show a share truly. */
export function spread(length: number, ...keys: (string | number)[]): number[] {
  const lucks = Array.from({ length }, (_, index) => chance(...keys, index));
  return lucks.map((luck) => (lucks.filter((other) => other < luck).length + 0.1 + luck * 0.8) / length);
}

function weighted(weights: readonly number[], luck: number): number {
  let left = luck * weights.reduce((sum, weight) => sum + weight, 0);
  const index = weights.findIndex((weight) => {
    left -= weight;
    return left < 0;
  });
  return Math.max(index, 0);
}

function filled(pattern: string, luck: number): string {
  return pattern.replace(/[9Aa]/g, (sign, at: number) => {
    const pick = chance(luck, at);
    if (sign === '9') return String(at ? Math.floor(pick * 10) : 1 + Math.floor(pick * 9));
    const letter = LETTERS.charAt(pick * LETTERS.length);
    return sign === 'A' ? letter : letter.toLowerCase();
  });
}

/** A made-up value like those of the column that the field came from. Undefined when its shape does not say. */
export function shaped({ type, shape = {}, choices }: Field, luck: number, index: number): Value | undefined {
  const { min, max, decimals = 0, from, to, weights, pattern, prefix = '' } = shape;
  if ((type === 'number' || type === 'money') && min !== undefined && max !== undefined) {
    const { median = (min + max) / 2 } = shape;
    // Bent towards the median, so that one huge order does not make half of them huge.
    const reach = Math.abs(luck * 2 - 1) ** (max - median > (median - min) * 3 && luck > 0.5 ? 3 : 1);
    return Number((median + ((luck < 0.5 ? min : max) - median) * reach).toFixed(decimals));
  }
  if (type === 'date' && from && to) {
    return new Date(Date.parse(from) + (Date.parse(to) - Date.parse(from) + DAY - 1) * luck).toISOString().slice(0, 10);
  }
  if (type === 'yes-no' && weights) return weighted(weights, luck) === 0;
  if (type === 'choice' && weights && weights.length === choices?.length) return choices[weighted(weights, luck)];
  if (type !== 'text' || !pattern) return undefined;
  // Short codes would collide if they were drawn.
  const isCounter = /^9{1,3}$/.test(pattern);
  return prefix + (isCounter ? String(index + 1).padStart(pattern.length, '0') : filled(pattern, luck));
}
