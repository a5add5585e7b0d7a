import { contrast, hexOf, oklchOf, withContrast } from '../../tokens/color.ts';
import type { Theme } from '../../tokens/table.ts';
import type { Adopted } from './adopted.ts';

/** Hex colours by role, such as `bg` or `primary-500`. */
export type Roles = Partial<Record<string, string>>;
export type Surfaces = Record<'bg' | 'bg-elevated' | 'bg-subtle' | 'border', string>;

const WHITE = '#ffffff';
/** A surface further than this from the page could not share its text colours. */
const MOST_SURFACE_CONTRAST = 1.6;

/** A fill or a status that has no dark value is the same in the dark. Text and surfaces that have none are worked out. */
const FOR_BOTH_THEMES = /^--color-(brand|button|(success|warning|danger|info)$)/;

/** The team's colours in one theme. */
export const teamColors = (adopted: Adopted | undefined, theme: Theme): Roles =>
  Object.fromEntries(
    Object.entries(adopted?.roles ?? {})
      .map(([role, it]) => [role, it[theme] ?? (FOR_BOTH_THEMES.test(role) ? it.light : '')] as const)
      .filter(([role, hex]) => role.startsWith('--color-') && /^#[\da-f]{6}$/.test(hex))
      .map(([role, hex]) => [role.slice('--color-'.length), hex]),
  );

export const isPale = (hex: string): boolean => oklchOf(hex).l > 0.55;

/** The colour, if it can serve as a surface beside this page. */
export const besidePage = (hex: string | undefined, page: string): string | undefined =>
  hex && contrast(hex, page) <= MOST_SURFACE_CONTRAST ? hex : undefined;

/** Surfaces that the team lacks are steps away from its page colour. */
export function teamSurfaces(own: Roles, usual: Surfaces): Surfaces {
  const { bg = usual.bg } = own;
  const page = oklchOf(bg);
  const step = (pale: number, dark: number): string => hexOf({ ...page, l: page.l + (isPale(bg) ? pale : dark) });
  const near =
    bg === usual.bg
      ? usual
      : { 'bg-elevated': step(0.02, 0.04), 'bg-subtle': step(-0.035, 0.08), border: step(-0.08, 0.12) };
  return {
    bg,
    'bg-elevated': besidePage(own['bg-elevated'], bg) ?? near['bg-elevated'],
    'bg-subtle': besidePage(own['bg-subtle'], bg) ?? near['bg-subtle'],
    border: own.border ?? near.border,
  };
}

/** The main button keeps the team's fill where its label can be read on it, and is otherwise darkened until it can. */
export function teamButton(own: Roles, ink: string, page: string, ratio: number): Roles {
  const wanted = own.button ?? own.brand;
  if (!wanted || contrast(wanted, page) < 1.3) return {};
  const stated = own['button-fg'] && contrast(own['button-fg'], wanted) >= 3 ? own['button-fg'] : undefined;
  const label = stated ?? (contrast(wanted, ink) >= (isPale(page) ? 7.5 : ratio) ? ink : WHITE);
  const shade = (l: number): string => hexOf({ ...oklchOf(wanted), l });
  const button = withContrast(wanted, [label], ratio, shade);
  const hovers = [own['button-hover'], ...[-0.05, 0.05].map((shift) => shade(oklchOf(button).l + shift))];
  const hover = hovers.find((hex) => hex && hex !== button && contrast(hex, label) >= ratio);
  return { button, 'button-hover': hover ?? button, 'button-fg': label };
}
