import type { ControlStyle, Corners, Density, Motion, TypefaceName, Voice } from './options.ts';

export interface Look {
  label: string;
  summary: string;
  typeface: TypefaceName;
  corners: Corners;
  density: Density;
  motion: Motion;
  controls: ControlStyle;
  voice: Voice;
  shadows: 'soft' | 'flat' | 'hard';
  /** The ratio between one heading size and the next. */
  scale: number;
  /** The tint of the greys. Without a hue they lean towards the brand colour. */
  greys: { chroma: number; hue?: number };
  /** The page is tinted and cards are white, instead of both being white. */
  tintedPage: boolean;
}

export const LOOK_NAMES = ['clean', 'warm', 'bold', 'friendly', 'technical'] as const;
export type LookName = (typeof LOOK_NAMES)[number];

export const LOOKS: Record<LookName, Look> = {
  clean: {
    label: 'Clean',
    summary: 'Quiet and precise, with fine lines. Suits work tools.',
    typeface: 'inter',
    corners: 'soft',
    density: 'comfortable',
    motion: 'brisk',
    controls: 'outlined',
    voice: 'plain',
    shadows: 'soft',
    scale: 1.22,
    greys: { chroma: 0.008, hue: 265 },
    tintedPage: true,
  },
  warm: {
    label: 'Warm',
    summary: 'Serif headings on cream paper. Suits food, craft and care.',
    typeface: 'fraunces',
    corners: 'slight',
    density: 'spacious',
    motion: 'calm',
    controls: 'outlined',
    voice: 'plain',
    shadows: 'flat',
    scale: 1.3,
    greys: { chroma: 0.022, hue: 75 },
    tintedPage: true,
  },
  bold: {
    label: 'Bold',
    summary: 'Big type, square corners and strong outlines. Hard to miss.',
    typeface: 'space-grotesk',
    corners: 'sharp',
    density: 'comfortable',
    motion: 'brisk',
    controls: 'heavy',
    voice: 'plain',
    shadows: 'hard',
    scale: 1.32,
    greys: { chroma: 0 },
    tintedPage: false,
  },
  friendly: {
    label: 'Friendly',
    summary: 'Round letters, pill buttons and soft colour. Suits everyday apps.',
    typeface: 'nunito',
    corners: 'round',
    density: 'spacious',
    motion: 'lively',
    controls: 'filled',
    voice: 'friendly',
    shadows: 'soft',
    scale: 1.26,
    greys: { chroma: 0.024 },
    tintedPage: true,
  },
  technical: {
    label: 'Technical',
    summary: 'Dense and sober, with a dark menu. Suits dashboards.',
    typeface: 'ibm-plex',
    corners: 'slight',
    density: 'compact',
    motion: 'brisk',
    controls: 'outlined',
    voice: 'formal',
    shadows: 'flat',
    scale: 1.18,
    greys: { chroma: 0.018, hue: 250 },
    tintedPage: true,
  },
};
