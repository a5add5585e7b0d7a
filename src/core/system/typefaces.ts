import { readFileSync } from 'node:fs';
import type { Files } from '../workspace/generated.ts';
import { dependencyFile } from '../workspace/installation.ts';
import type { TypefaceName } from './options.ts';

interface Family {
  name: string;
  /** Its name under `@fontsource-variable`. */
  id: string;
  weights: string;
  fallback: string;
}

const SANS = 'system-ui, sans-serif';
const INTER: Family = { name: 'Inter', id: 'inter', weights: '100 900', fallback: SANS };
const FRAUNCES: Family = { name: 'Fraunces', id: 'fraunces', weights: '100 900', fallback: 'Georgia, serif' };
const FIGTREE: Family = { name: 'Figtree', id: 'figtree', weights: '300 900', fallback: SANS };
const GROTESK: Family = { name: 'Space Grotesk', id: 'space-grotesk', weights: '300 700', fallback: SANS };
const NUNITO: Family = { name: 'Nunito', id: 'nunito', weights: '200 1000', fallback: SANS };
const PLEX: Family = { name: 'IBM Plex Sans', id: 'ibm-plex-sans', weights: '100 700', fallback: SANS };

export interface Typeface {
  label: string;
  summary: string;
  display: Family;
  body: Family;
  /** Regular, medium, semibold and bold, then headings. */
  weights: [number, number, number, number, number];
  tracking: string;
}

export const TYPEFACES: Record<TypefaceName, Typeface> = {
  inter: {
    label: 'Inter',
    summary: 'Neutral and very clear on screens.',
    display: INTER,
    body: INTER,
    weights: [400, 500, 600, 700, 650],
    tracking: '-0.022em',
  },
  fraunces: {
    label: 'Fraunces and Figtree',
    summary: 'Bookish headings over plain text.',
    display: FRAUNCES,
    body: FIGTREE,
    weights: [400, 500, 600, 700, 560],
    tracking: '-0.015em',
  },
  'space-grotesk': {
    label: 'Space Grotesk',
    summary: 'Angular, with a lot of character.',
    display: GROTESK,
    body: GROTESK,
    weights: [400, 500, 600, 700, 700],
    tracking: '-0.035em',
  },
  nunito: {
    label: 'Nunito',
    summary: 'Rounded and easy-going.',
    display: NUNITO,
    body: NUNITO,
    weights: [500, 650, 750, 850, 850],
    tracking: '-0.015em',
  },
  'ibm-plex': {
    label: 'IBM Plex Sans',
    summary: 'Engineered, good for figures.',
    display: PLEX,
    body: PLEX,
    weights: [400, 500, 600, 700, 600],
    tracking: '-0.01em',
  },
};

export const fontStack = ({ name, fallback }: Family): string => `"${name}", ${fallback}`;

/** A browser fetches a subset only when a page uses its letters. */
const SUBSETS = ['latin', 'latin-ext', 'cyrillic', 'greek', 'vietnamese'];

export interface FontFace {
  family: string;
  weights: string;
  file: string;
  format?: string;
  unicodeRange?: string;
}

const FAMILIES = [INTER, FRAUNCES, FIGTREE, GROTESK, NUNITO, PLEX];

const familiesCalled = (name: string | undefined): Family[] =>
  FAMILIES.filter((it) => it.name.toLowerCase() === name?.toLowerCase());

export const firstFamily = (stack: string | undefined): string | undefined =>
  stack?.split(',')[0]?.replace(/["']/g, '').trim();
export const isBundled = (name: string): boolean => familiesCalled(name).length > 0;

/** For those of the named families that Draftline has: their files, with their licences, and the faces that declare them. */
export function hostedFonts(names: readonly (string | undefined)[]): { faces: FontFace[]; files: Files } {
  const faces: FontFace[] = [];
  const files: Files = {};
  for (const family of new Set(names.flatMap(familiesCalled))) {
    const read = (path: string): Buffer => readFileSync(dependencyFile(`@fontsource-variable/${family.id}/${path}`));
    const ranges: Record<string, string> = JSON.parse(read('unicode.json').toString());
    files[`fonts/${family.id}-LICENSE.txt`] = read('LICENSE');
    for (const subset of SUBSETS) {
      const unicodeRange = ranges[subset];
      if (!unicodeRange) continue;
      const file = `fonts/${family.id}-${subset}.woff2`;
      files[file] = read(`files/${family.id}-${subset}-wght-normal.woff2`);
      faces.push({ family: family.name, weights: family.weights, file, unicodeRange });
    }
  }
  return { faces, files };
}
