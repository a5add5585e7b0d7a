import { type TokenTable, tokensUsedIn } from '../tokens/table.ts';
import { fillTemplate } from '../workspace/templates.ts';
import { colorOf } from './contrast.ts';
import { deriveTokens } from './derive.ts';
import { DEFAULT_SETTINGS } from './settings.ts';

/** Wherever the system has a colour that will do, no new one is made up. */
const STAND_INS: [RegExp, string][] = [
  [/^--color-button$/, 'var(--color-action)'],
  [/^--color-button-hover$/, 'var(--color-action-hover)'],
  [/^--color-button-fg$/, 'var(--color-action-fg)'],
  [/^--color-((action|success|warning|danger|info)-subtle|tint-\d)$/, 'var(--color-bg-subtle)'],
  [/^--color-tint-\d-shape$/, 'var(--color-border)'],
  [/^--color-tint-\d-ink$/, 'var(--color-fg)'],
  [/^--color-scrim$/, 'color-mix(in srgb, var(--color-fg) 50%, transparent)'],
];

/**
 * Stand-ins for the tokens that Draftline's components use and a design system from elsewhere does not have,
 * derived from that system's own action colour.
 */
export function findGaps(tokens: TokenTable, css: string): TokenTable {
  const brandColor = colorOf(tokens, 'action') ?? colorOf(tokens, 'primary-500') ?? DEFAULT_SETTINGS.brandColor;
  const derived = deriveTokens({ ...DEFAULT_SETTINGS, brandColor });
  for (const [pattern, standIn] of STAND_INS) {
    if (!tokensUsedIn(standIn).every((name) => name in tokens.light)) continue;
    for (const name of Object.keys(derived.light).filter((it) => pattern.test(it))) {
      derived.light[name] = standIn;
      delete derived.dark[name];
    }
  }
  const hasDark = Object.keys(tokens.dark).length > 0;
  const gaps: TokenTable = { light: {}, dark: {} };
  const wanted = tokensUsedIn(css);
  for (const name of wanted) {
    const [light, dark] = [derived.light[name], hasDark ? derived.dark[name] : undefined];
    if (light === undefined || name in tokens.light || name in gaps.light) continue;
    gaps.light[name] = light;
    if (dark !== undefined) gaps.dark[name] = dark;
    wanted.push(...tokensUsedIn(`${light} ${dark}`));
  }
  return gaps;
}

/** Empty when the system has every token that `css` uses. */
export function gapsCss(tokens: TokenTable, css: string): string {
  const gaps = findGaps(tokens, css);
  return Object.keys(gaps.light).length ? fillTemplate('system/gaps.css', gaps) : '';
}
