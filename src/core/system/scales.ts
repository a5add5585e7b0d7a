import type { TokenTable } from '../tokens/table.ts';
import { LOOKS, type Look } from './looks.ts';
import type { ControlStyle, Corners, Density, Motion } from './options.ts';
import type { FullSettings } from './settings.ts';
import { fontStack, TYPEFACES } from './typefaces.ts';

type Tokens = Record<string, string>;

const rem = (pixels: number): string => (pixels ? `${Math.round(pixels) / 16}rem` : '0px');
const named = <T>(
  prefix: string,
  names: readonly (string | number)[],
  values: readonly T[],
  format: (value: T) => string,
): Tokens => Object.fromEntries(values.map((value, index) => [`--${prefix}-${names[index]}`, format(value)]));

const DENSITY: Record<Density, { unit: number; control: number; text: number }> = {
  compact: { unit: 3.4, control: 34, text: 14 },
  comfortable: { unit: 4, control: 38, text: 15 },
  spacious: { unit: 4.6, control: 44, text: 16 },
};

export function typography({ typeface, look }: FullSettings): Tokens {
  const { display, body, weights, tracking } = TYPEFACES[typeface];
  const headings = [0, 1, 2, 3, 4, 5].map((step) => 21 * LOOKS[look].scale ** step);
  return {
    '--font-display': fontStack(display),
    '--font-body': fontStack(body),
    '--font-mono': 'ui-monospace, "SF Mono", Menlo, Consolas, monospace',
    ...named('text', ['xs', 'sm', 'base', 'md', 'lg'], [12, 14, 15, 16, 18], rem),
    ...named('text', ['xl', '2xl', '3xl', '4xl', '5xl', '6xl'], headings, rem),
    ...named('leading', ['tight', 'snug', 'normal', 'relaxed'], [1.12, 1.3, 1.5, 1.65], String),
    ...named('weight', ['regular', 'medium', 'semibold', 'bold', 'display'], weights, String),
    '--tracking-display': tracking,
    '--tracking-wide': '0.05em',
  };
}

const SPACE_STEPS = [0, 1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24];

export function spacing({ density }: FullSettings): Tokens {
  const { unit, control, text } = DENSITY[density];
  return {
    ...named('space', SPACE_STEPS, SPACE_STEPS, (step) => rem(step * unit)),
    ...named('size-control', ['sm', 'md', 'lg'], [control - 6, control, control + 8], rem),
    ...named(
      'size',
      ['text', 'icon', 'avatar', 'sidebar', 'dialog', 'form', 'page'],
      [text, 18, 32, 248, 448, 704, 1184],
      rem,
    ),
  };
}

const RADII: Record<Corners, number[]> = {
  sharp: [0, 0, 0, 0],
  slight: [2, 4, 6, 8],
  soft: [4, 8, 12, 16],
  round: [8, 14, 20, 28],
};

function shadows(style: Look['shadows'], ink: (alpha: number) => string): Tokens {
  const layers = {
    soft: [
      `0 1px 2px ${ink(0.06)}`,
      `0 1px 2px ${ink(0.05)}, 0 4px 12px ${ink(0.06)}`,
      `0 2px 6px ${ink(0.06)}, 0 12px 32px ${ink(0.12)}`,
      `0 4px 12px ${ink(0.08)}, 0 24px 64px ${ink(0.2)}`,
    ],
    flat: [`0 1px 0 ${ink(0.03)}`, `0 1px 3px ${ink(0.08)}`, `0 6px 20px ${ink(0.12)}`, `0 16px 48px ${ink(0.2)}`],
    hard: [2, 4, 6, 10].map((offset) => `${offset}px ${offset}px 0 var(--color-fg)`),
  };
  return named('shadow', ['sm', 'md', 'lg', 'xl'], layers[style], String);
}

export function shape({ corners, look }: FullSettings): TokenTable {
  const style = LOOKS[look].shadows;
  const pill = corners === 'sharp' ? '0px' : '999px';
  return {
    light: {
      ...named('radius', ['none', 'sm', 'md', 'lg', 'xl'], [0, ...RADII[corners]], rem),
      '--radius-pill': pill,
      '--radius-button': corners === 'round' ? 'var(--radius-pill)' : 'var(--radius-md)',
      ...shadows(style, (alpha) => `rgb(16 18 24 / ${alpha})`),
    },
    dark: style === 'hard' ? {} : shadows(style, (alpha) => `rgb(0 0 0 / ${Number((alpha * 3).toFixed(2))})`),
  };
}

const MOTION: Record<Motion, { durations: number[]; enter: string }> = {
  brisk: { durations: [60, 120, 200, 320], enter: 'cubic-bezier(0.16, 1, 0.3, 1)' },
  calm: { durations: [100, 200, 340, 520], enter: 'cubic-bezier(0.25, 0.8, 0.35, 1)' },
  lively: { durations: [80, 160, 280, 440], enter: 'cubic-bezier(0.3, 1.4, 0.5, 1)' },
};

export const motion = (settings: FullSettings): Tokens => ({
  ...named(
    'duration',
    ['instant', 'quick', 'considered', 'deliberate'],
    MOTION[settings.motion].durations,
    (ms) => `${ms}ms`,
  ),
  '--duration-loop': '1400ms',
  '--ease-standard': 'cubic-bezier(0.3, 0, 0.2, 1)',
  '--ease-enter': MOTION[settings.motion].enter,
  '--ease-exit': 'cubic-bezier(0.4, 0, 1, 1)',
});

const CONTROLS: Record<ControlStyle, { width: string; field: string; edge: string; button: string }> = {
  outlined: { width: '1px', field: 'bg-elevated', edge: 'border', button: 'action' },
  filled: { width: '1px', field: 'bg-subtle', edge: 'border', button: 'action' },
  heavy: { width: '2px', field: 'bg-elevated', edge: 'fg', button: 'fg' },
};

export function controls(settings: FullSettings): Tokens {
  const { width, field, edge, button } = CONTROLS[settings.controls];
  return {
    '--line-thin': '1px',
    '--line-edge': width,
    '--control-field-bg': `var(--color-${field})`,
    '--control-field-edge': `var(--color-${settings.controls === 'heavy' ? 'fg' : 'border-strong'})`,
    '--control-card-edge': `var(--color-${edge})`,
    '--control-button-edge': `var(--color-${button})`,
  };
}

export const access = ({ contrast }: FullSettings): Tokens => ({
  '--focus-width': contrast === 'aaa' ? '3px' : '2px',
  '--focus-offset': '2px',
  '--focus-color': 'var(--color-action)',
  '--target-min': rem(contrast === 'aaa' ? 44 : 24),
  '--target-touch': rem(48),
});
