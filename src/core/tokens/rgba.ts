import {
  type Color,
  converter,
  convertRgbToOklab,
  interpolate,
  modeA98,
  modeHwb,
  modeProphoto,
  modeRec2020,
  modeXyz50,
  modeXyz65,
  parse,
  useMode as registerMode,
} from 'culori/fn';
import './color.ts';

for (const mode of [modeHwb, modeA98, modeProphoto, modeRec2020, modeXyz50, modeXyz65]) registerMode(mode);

/** Channels from 0 to 255, and alpha from 0 to 1. */
export interface Rgba {
  r: number;
  g: number;
  b: number;
  alpha: number;
}

const byte = (share: number = 0): number => Math.round(Math.min(1, Math.max(0, share)) * 255);
const asColor = ({ r, g, b, alpha }: Rgba): Color => ({ mode: 'rgb', r: r / 255, g: g / 255, b: b / 255, alpha });

/** Clipped to sRGB, as browsers do. */
function fromColor(color: Color): Rgba {
  const { r, g, b, alpha = 1 } = converter('rgb')(color);
  return { r: byte(r), g: byte(g), b: byte(b), alpha };
}

/** In the colour space that it is written in. */
export function parseColor(css: string): Color | undefined {
  // culori would take a number such as 600 for a hex colour, and throws on some unfinished functions.
  if (/^[\da-f]+$/i.test(css)) return undefined;
  try {
    return parse(css.toLowerCase());
  } catch {
    return undefined;
  }
}

export function toRgba(css: string): Rgba | undefined {
  if (/^#[\da-f]{6}$/i.test(css)) {
    const number = Number.parseInt(css.slice(1), 16);
    return { r: number >> 16, g: (number >> 8) & 255, b: number & 255, alpha: 1 };
  }
  const color = parseColor(css);
  return color && fromColor(color);
}

/** With eight digits when it is see-through. */
export const hexOfRgba = ({ r, g, b, alpha }: Rgba): string =>
  `#${[r, g, b, ...(alpha < 1 ? [byte(alpha)] : [])].map((it) => it.toString(16).padStart(2, '0')).join('')}`;

export const rgbCss = ({ r, g, b }: Rgba, alpha: number): string => `rgb(${r} ${g} ${b} / ${alpha})`;

const spaceNamed = (space: string) => (({ hsl: 'hsl', p3: 'p3', srgb: 'rgb' }) as const)[space] ?? 'lch';

export const mixColors = (a: Rgba, b: Rgba, share: number, space: string): Rgba =>
  fromColor(interpolate([asColor(a), asColor(b)], spaceNamed(space))(share));

/** That share of the way to white, or with a negative share to black. */
export function withLightness(color: Rgba, share: number, space: string): Rgba {
  const move = (value: number, top: number): number => value + share * (share > 0 ? top - value : value);
  const own = converter(spaceNamed(space))(asColor(color));
  if (own.mode === 'lch') return fromColor({ ...own, l: move(own.l, 100), c: own.c * (1 - Math.abs(share)) });
  if (own.mode === 'hsl') return fromColor({ ...own, l: move(own.l, 1) });
  return fromColor({ ...own, r: move(own.r, 1), g: move(own.g, 1), b: move(own.b, 1) });
}

/** Where the colour is in a space whose distances are as the eye sees them. */
export function oklabOf(color: Rgba): number[] {
  const { l, a, b } = convertRgbToOklab({ r: color.r / 255, g: color.g / 255, b: color.b / 255 });
  return [l, a, b];
}

/** What shows when `front` lies on `back`. */
export function blend(front: Rgba, back: Rgba): Rgba {
  const mix = (key: 'r' | 'g' | 'b'): number => Math.round(front[key] * front.alpha + back[key] * (1 - front.alpha));
  return { r: mix('r'), g: mix('g'), b: mix('b'), alpha: 1 };
}
