import { hexOf, type Oklch, oklchOf } from '../tokens/color.ts';
import type { Look } from './looks.ts';

export const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950] as const;
export type RampStep = (typeof STEPS)[number];
export type Ramp = Record<RampStep, string>;

const PRIMARY_LIGHTNESS = [0.975, 0.945, 0.895, 0.82, 0.72, 0.63, 0.54, 0.46, 0.385, 0.315, 0.245];
const NEUTRAL_LIGHTNESS = [0.984, 0.964, 0.922, 0.865, 0.72, 0.6, 0.5, 0.38, 0.285, 0.22, 0.17];

const rampOf = (colors: string[]): Ramp => Object.fromEntries(STEPS.map((step, i) => [step, colors[i]])) as Ramp;

/** How much colour the eye expects at a lightness: most in the middle, little near white and black. */
const vividness = (l: number): number => Math.max(0.1, 1 - ((l - 0.58) / (l > 0.58 ? 0.425 : 0.5)) ** 2);

/** The colour at another lightness. */
export function shadeOf(base: Oklch, l: number): string {
  const strength = Math.min(base.c / Math.max(0.6, vividness(base.l)), 0.26);
  // Darkened yellow reads as olive, so its dark shades turn towards amber.
  const yellowness = Math.max(0, 1 - Math.abs(base.h - 100) / 30);
  const h = base.h - yellowness * Math.max(0, base.l - l) * 75;
  return hexOf({ l, c: strength * vividness(l), h });
}

/** The brand colour itself takes the place of the step nearest to it. */
export function primaryRamp(brand: string): Ramp {
  const base = oklchOf(brand);
  const distances = PRIMARY_LIGHTNESS.map((l) => Math.abs(l - base.l));
  const own = distances.indexOf(Math.min(...distances));
  return rampOf(PRIMARY_LIGHTNESS.map((l, index) => (index === own ? brand : shadeOf(base, l))));
}

export function neutralRamp(brand: string, { chroma, hue }: Look['greys']): Ramp {
  const base = oklchOf(brand);
  const c = hue === undefined ? Math.min(chroma, base.c / 2) : chroma;
  return rampOf(NEUTRAL_LIGHTNESS.map((l) => hexOf({ l, c: c * Math.max(0.4, vividness(l)), h: hue ?? base.h })));
}
