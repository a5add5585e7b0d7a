import {
  clampChroma,
  formatHex,
  modeHsl,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeRgb,
  parse,
  useMode as registerMode,
  wcagContrast,
} from 'culori/fn';

// culori/fn knows only the colour spaces that are registered, which keeps the rest out of the start-up.
for (const mode of [modeRgb, modeLrgb, modeHsl, modeOklab, modeLab, modeLch, modeP3]) registerMode(mode);
const toOklch = registerMode(modeOklch);

export interface Oklch {
  l: number;
  c: number;
  h: number;
}

/** Any CSS colour as `#rrggbb`, or undefined when it is not one. */
export function toHex(css: string | undefined): string | undefined {
  const parsed = css === undefined ? undefined : parse(css.toLowerCase());
  return parsed && formatHex(parsed);
}

export const isOpaque = (css: string): boolean => (parse(css.toLowerCase())?.alpha ?? 1) === 1;

export function oklchOf(hex: string): Oklch {
  const { l = 0, c = 0, h = 0 } = toOklch(hex) ?? {};
  return { l, c, h };
}

/** The nearest colour that every screen can show, keeping the lightness and the hue. */
export const hexOf = ({ l, c, h }: Oklch): string =>
  formatHex(clampChroma({ mode: 'oklch', l: Math.min(1, Math.max(0, l)), c, h }, 'oklch'));

/** In `oklch()` notation, with as few digits as still give exactly this colour. */
export function oklchCss(hex: string): string {
  const { l, c, h } = oklchOf(hex);
  const round = (value: number, digits: number): number => Number(value.toFixed(digits));
  const spellings = [3, 4, 5, 6].map(
    (digits) => `oklch(${round(l, digits)} ${round(c, digits)} ${round(h, digits - 2)})`,
  );
  return spellings.find((css) => toHex(css) === hex) ?? hex;
}

export const contrast = (a: string, b: string): number => wcagContrast(a, b);

/** Rounded down, so that a ratio that fails never looks as if it passed. */
export const formatRatio = (ratio: number): string => `${(Math.floor(ratio * 10) / 10).toFixed(1)}:1`;

/** `hex` if it stands out enough from every backdrop, else the nearest lighter or darker shade of it that does. */
export function withContrast(
  hex: string,
  backdrops: readonly string[],
  ratio: number,
  shade: (l: number) => string,
): string {
  const step = oklchOf(backdrops[0] ?? '#fff').l > 0.5 ? -0.005 : 0.005;
  let found = hex;
  for (let { l } = oklchOf(hex); l > -0.01 && l < 1.01; l += step) {
    if (backdrops.every((backdrop) => contrast(found, backdrop) >= ratio)) break;
    found = shade(l + step);
  }
  return found;
}
