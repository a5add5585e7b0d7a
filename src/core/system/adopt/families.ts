import { type Oklch, oklchOf } from '../../tokens/color.ts';
import { hexOfRgba } from '../../tokens/rgba.ts';
import type { Candidate } from './candidates.ts';

/** A colour as it shows on the page. */
export interface Shade extends Oklch {
  candidate: Candidate;
  hex: string;
}

/** Shades that differ only by a number in their names, such as `blue-100` to `blue-900`. */
export interface Family {
  words: string[];
  shades: (Shade & { step: number })[];
  /** Its most colourful shade. */
  peak: Shade;
}

const FEWEST_SHADES = 4;
/** Greys may lean towards a colour, as slate does. */
export const GREY_CHROMA = 0.05;

export const solidShades = (candidates: readonly Candidate[]): Shade[] =>
  candidates.flatMap((candidate) => {
    const hex = candidate.color?.alpha === 1 && hexOfRgba(candidate.color);
    return hex ? [{ candidate, hex, ...oklchOf(hex) }] : [];
  });

export function familiesOf(shades: readonly Shade[]): Family[] {
  const groups = new Map<string, Family['shades']>();
  for (const shade of shades) {
    const [, stem, step] = shade.candidate.words.join(' ').match(/^(.*?) ?(\d+)$/) ?? [];
    const member = { ...shade, step: Number(step) };
    if (stem !== undefined && !groups.get(stem)?.push(member)) groups.set(stem, [member]);
  }
  return [...groups]
    .filter(([, members]) => members.length >= FEWEST_SHADES)
    .map(([stem, members]) => ({
      words: stem.split(' '),
      shades: members,
      peak: members.reduce((a, b) => (b.c > a.c ? b : a)),
    }));
}

export const hueGap = (a: number, b: number): number => 180 - Math.abs(180 - (Math.abs(a - b) % 360));

export function distance(a: Oklch, b: Oklch): number {
  const turn = (hueGap(a.h, b.h) * Math.PI) / 180;
  return Math.sqrt((a.l - b.l) ** 2 + a.c ** 2 + b.c ** 2 - 2 * a.c * b.c * Math.cos(turn) + 1e-12);
}

export const nearest = <T>(items: readonly T[], gap: (item: T) => number): T[] =>
  items.toSorted((a, b) => gap(a) - gap(b));

export const greyFamily = (families: readonly Family[]): Family | undefined =>
  nearest(
    families.filter(({ peak }) => peak.c < GREY_CHROMA),
    ({ words, peak, shades }) =>
      (words.includes('gray') ? 0 : 10) + words.length + peak.c - Math.min(shades.length, 12) / 20,
  )[0];

/** The family that has this colour, or else one close to it. */
export const familyAround = (families: readonly Family[], color: Oklch): Family | undefined =>
  nearest(
    families.filter(({ shades }) => shades.some((shade) => distance(shade, color) < 0.03)),
    ({ shades, words }) => Math.min(...shades.map((shade) => distance(shade, color))) + words.length / 1000,
  )[0];
