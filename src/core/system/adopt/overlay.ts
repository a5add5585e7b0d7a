import { contrast, toHex } from '../../tokens/color.ts';
import { type TokenTable, tokenValue, toPixels } from '../../tokens/table.ts';
import type { Adopted } from './adopted.ts';

const GENERIC = /(^|,)\s*(sans-serif|serif|monospace|system-ui|cursive)\s*(,|$)/;
/** The other corners, as multiples of the middle one. */
const RADII = { '--radius-sm': 0.5, '--radius-lg': 1.5, '--radius-xl': 2 };

/** What the source lacks, where something that it has says more than Draftline's defaults do. */
function followers(own: Record<string, string>): Record<string, string> {
  const radius = toPixels(own['--radius-md']);
  const radii =
    radius === undefined ? [] : Object.entries(RADII).map(([role, times]) => [role, `${Math.round(radius * times)}px`]);
  const [body, standard] = [own['--font-body'], own['--ease-standard']];
  return {
    ...Object.fromEntries(radii),
    ...(radius !== undefined && { '--radius-button': 'var(--radius-md)' }),
    ...(body && {
      '--font-display': body,
      '--tracking-display': '-0.01em',
      '--weight-display': own['--weight-semibold'] ?? own['--weight-bold'] ?? '600',
    }),
    ...(standard && { '--ease-enter': standard, '--ease-exit': standard }),
  };
}

/** A team's button may have another colour than its links, and then needs no edge in theirs. */
function buttonEdge(tokens: TokenTable): Record<string, string> {
  const [button, page] = ['--color-button', '--color-bg'].map((name) => toHex(tokenValue(tokens, name)));
  const isPlain = tokens.light['--control-button-edge'] === 'var(--color-action)';
  return isPlain && button && page && contrast(button, page) >= 3
    ? { '--control-button-edge': 'var(--color-button)' }
    : {};
}

/** Puts the team's lettering, sizes, shadows and motion in place of the derived ones. Colours are the palette's job. */
export function overlayScales(derived: TokenTable, { roles }: Adopted): TokenTable {
  const entries = Object.entries(roles).filter(([role]) => role in derived.light && !role.startsWith('--color'));
  const withFallback = (role: string, css: string): string =>
    role.startsWith('--font') && !GENERIC.test(css)
      ? `${css}, ${role === '--font-mono' ? 'monospace' : 'system-ui, sans-serif'}`
      : css;
  const own = Object.fromEntries(entries.map(([role, { light }]) => [role, withFallback(role, light)]));
  const inDark = entries.flatMap(([role, { light, dark }]) =>
    dark || role in derived.dark ? [[role, dark ?? light]] : [],
  );
  const hasDark = '--color-bg' in derived.dark;
  return {
    light: { ...derived.light, ...buttonEdge(derived), ...followers(own), ...own },
    dark: hasDark ? { ...derived.dark, ...Object.fromEntries(inDark) } : {},
  };
}
