import { contrast, hexOf, type Oklch, oklchCss, oklchOf, withContrast } from '../tokens/color.ts';
import type { Theme, TokenTable } from '../tokens/table.ts';
import { besidePage, isPale, type Surfaces, teamButton, teamColors, teamSurfaces } from './adopt/team-colors.ts';
import { LOOKS, type Look } from './looks.ts';
import { neutralRamp, primaryRamp, type Ramp, STEPS, shadeOf } from './ramps.ts';
import type { FullSettings } from './settings.ts';

const WHITE = '#ffffff';
const STATUS_HUES = { success: 152, warning: 68, danger: 26, info: 250 };

/** WCAG's least ratio for text at each level, and for the edges of controls at both. */
export const TEXT_CONTRAST = { aa: 4.5, aaa: 7 };
export const CONTROL_CONTRAST = 3;
/** Browsers and checkers round colours in slightly different ways. */
const MARGIN = 0.06;

type Roles = Record<string, string>;

function surfaces(isLight: boolean, grey: Ramp, tintedPage: boolean): Surfaces {
  return isLight
    ? { bg: tintedPage ? grey[50] : WHITE, 'bg-elevated': WHITE, 'bg-subtle': grey[100], border: grey[200] }
    : { bg: grey[950], 'bg-elevated': grey[900], 'bg-subtle': grey[800], border: grey[800] };
}

/** Four close neighbours of the brand colour, for pictures, avatars and charts. */
function tints(isLight: boolean, { c, h }: Oklch): Roles {
  const [paper, shape, ink] = isLight ? [0.945, 0.87, 0.38] : [0.3, 0.39, 0.88];
  return Object.fromEntries(
    [0, 15, -12, 30].flatMap((turn, index) => {
      const tint = (l: number, chroma: number): string => hexOf({ l, c: Math.min(c, chroma), h: h + turn });
      const name = `tint-${index + 1}`;
      return [
        [name, tint(paper, 0.035)],
        [`${name}-shape`, tint(shape, 0.065)],
        [`${name}-ink`, tint(ink, 0.09)],
      ];
    }),
  );
}

function themeRoles(theme: Theme, settings: FullSettings, grey: Ramp): Roles {
  const own = teamColors(settings.adopted, theme);
  const isLight = own.bg ? isPale(own.bg) : theme === 'light';
  const brandColor = own.brand ?? settings.brandColor;
  const brand = oklchOf(brandColor);
  const surface = teamSurfaces(own, surfaces(isLight, grey, LOOKS[settings.look].tintedPage));
  const actionSubtle =
    besidePage(own['action-subtle'], surface.bg) ??
    (isLight ? shadeOf(brand, 0.955) : hexOf({ ...brand, l: 0.29, c: Math.min(brand.c, 0.05) }));
  const backdrops = [surface.bg, surface['bg-elevated'], surface['bg-subtle'], actionSubtle];
  const textRatio = TEXT_CONTRAST[settings.contrast] + MARGIN;
  const readable = (hex: string, ratio: number = textRatio, also: string[] = []): string =>
    withContrast(hex, [...backdrops, ...also], ratio, (l) => hexOf({ ...oklchOf(hex), l }));
  /** The team's colour changes only if it really fails. */
  const theirs = (role: string, ratio: number = textRatio, also: string[] = []): string | undefined => {
    const hex = own[role];
    const passes = hex && [...backdrops, ...also].every((it) => contrast(hex, it) >= ratio - MARGIN);
    return hex && !passes ? readable(hex, ratio, also) : hex;
  };

  const action =
    theirs('action') ?? theirs('brand') ?? withContrast(brandColor, backdrops, textRatio, (l) => shadeOf(brand, l));
  const { l } = oklchOf(action);
  // Hover moves away from the page, except at the very ends, where there is no room left.
  const hoverShift = (isLight ? -0.06 : 0.06) * (l < 0.25 || l > 0.92 ? -1.6 : 1);
  const actionHover = theirs('action-hover') ?? shadeOf(own.action ? oklchOf(action) : brand, l + hoverShift);
  const actionFg = isLight ? WHITE : grey[950];
  // A bright brand colour is too pale for text, but a button can still wear it, with dark text and a dark edge.
  const wearsBrand = isLight && brand.c > 0.09 && contrast(brandColor, grey[950]) >= Math.max(7.5, textRatio + 1.5);

  const status = Object.entries(STATUS_HUES).flatMap(([name, usualHue]) => {
    const h = own[name] ? oklchOf(own[name]).h : usualHue;
    const subtle =
      besidePage(own[`${name}-subtle`], surface.bg) ??
      hexOf(isLight ? { l: 0.958, c: 0.032, h } : { l: 0.29, c: 0.05, h });
    const usual = hexOf(isLight ? { l: 0.54, c: name === 'danger' ? 0.2 : 0.14, h } : { l: 0.78, c: 0.13, h });
    return [
      [name, theirs(name, textRatio, [subtle]) ?? readable(usual, textRatio, [subtle])],
      [`${name}-subtle`, subtle],
    ];
  });
  return {
    ...surface,
    fg: theirs('fg') ?? readable(isLight ? grey[900] : grey[100]),
    'fg-muted': theirs('fg-muted') ?? readable(isLight ? grey[600] : grey[400], textRatio + 1),
    'fg-subtle': theirs('fg-subtle') ?? readable(grey[500]),
    'border-strong':
      theirs('border-strong', CONTROL_CONTRAST + MARGIN) ??
      readable(isLight ? grey[400] : grey[600], CONTROL_CONTRAST + MARGIN),
    action,
    'action-hover': actionHover,
    'action-fg': actionFg,
    'action-subtle': actionSubtle,
    button: wearsBrand ? brandColor : 'var(--color-action)',
    'button-hover': wearsBrand ? hexOf({ ...brand, l: brand.l - 0.04 }) : 'var(--color-action-hover)',
    'button-fg': wearsBrand ? grey[950] : 'var(--color-action-fg)',
    ...teamButton(own, grey[950], surface.bg, textRatio - MARGIN),
    ...Object.fromEntries(status),
    ...tints(isLight, brand),
    scrim: `${grey[950]}${isLight ? '80' : 'b3'}`,
  };
}

/** Greys lean the way that the team's do. */
function greysOf({ look, adopted }: FullSettings): Look['greys'] {
  const own = teamColors(adopted, 'light');
  const sample = own['neutral-500'] ?? own['neutral-600'] ?? own['fg-muted'];
  return sample ? { chroma: Math.min(oklchOf(sample).c, 0.04), hue: oklchOf(sample).h } : LOOKS[look].greys;
}

/**
 * Ramps, and colour roles for both themes. Every pair in `CONTRAST_PAIRS` passes, whatever the brand colour.
 * A team whose page has no dark colour gets no dark theme.
 */
export function derivePalette(settings: FullSettings): TokenTable {
  const own = teamColors(settings.adopted, 'light');
  const ramps = {
    primary: primaryRamp(settings.brandColor),
    neutral: neutralRamp(settings.brandColor, greysOf(settings)),
  };
  const steps = Object.entries(ramps).flatMap(([name, ramp]) =>
    STEPS.map((step) => ({ name: `--color-${name}-${step}`, hex: own[`${name}-${step}`] ?? ramp[step] })),
  );
  const tokensOf = (theme: Theme): Record<string, string> =>
    Object.fromEntries(
      Object.entries(themeRoles(theme, settings, ramps.neutral)).map(([role, value]) => {
        const step = steps.findLast(({ hex }) => hex === value);
        return [`--color-${role}`, step ? `var(${step.name})` : value];
      }),
    );
  return {
    light: {
      '--color-brand': settings.brandColor,
      ...Object.fromEntries(steps.map(({ name, hex }) => [name, oklchCss(hex)])),
      ...tokensOf('light'),
    },
    dark: settings.adopted && isPale(teamColors(settings.adopted, 'dark').bg ?? WHITE) ? {} : tokensOf('dark'),
  };
}
