import { type TokenTable, tokensUsedIn } from '../tokens/table.ts';
import { fillTemplate } from '../workspace/templates.ts';
import { colorOf } from './contrast.ts';
import { deriveTokens } from './derive.ts';
import { DEFAULT_SETTINGS } from './settings.ts';

/**
 * Stand-ins for the tokens that Draftline's components use and a design system from elsewhere does not have,
 * derived from that system's own action colour.
 */
export function findGaps(tokens: TokenTable, css: string): TokenTable {
  const brandColor = colorOf(tokens, 'action') ?? colorOf(tokens, 'primary-500') ?? DEFAULT_SETTINGS.brandColor;
  const derived = deriveTokens({ ...DEFAULT_SETTINGS, brandColor });
  // The button keeps to the system's own action colour, whatever Draftline would have chosen.
  const buttons = ['', '-hover', '-fg'].map((part) => [`--color-button${part}`, `var(--color-action${part})`]);
  Object.assign(derived.light, Object.fromEntries(buttons));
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
