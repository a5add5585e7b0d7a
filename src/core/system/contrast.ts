import { contrast, formatRatio, toHex } from '../tokens/color.ts';
import { THEMES, type Theme, type TokenTable, tokenValue } from '../tokens/table.ts';
import { describeAdoption } from './adopt/categories.ts';
import { CONTROL_CONTRAST, TEXT_CONTRAST } from './palette.ts';
import type { SystemSettings } from './settings.ts';

const CONTRAST_PAIRS: [label: string, front: string, back: string, use: 'text' | 'edge'][] = [
  ['Text', 'fg', 'bg', 'text'],
  ['Main button', 'button-fg', 'button', 'text'],
  ['Links', 'action', 'bg', 'text'],
  ['Quiet text', 'fg-muted', 'bg-subtle', 'text'],
  ['Field edges', 'border-strong', 'bg-subtle', 'edge'],
  ['Success', 'success', 'success-subtle', 'text'],
  ['Warning', 'warning', 'warning-subtle', 'text'],
  ['Danger', 'danger', 'danger-subtle', 'text'],
  ['Information', 'info', 'info-subtle', 'text'],
  ['Hints', 'fg-subtle', 'bg-subtle', 'text'],
  ['Selected items', 'action', 'action-subtle', 'text'],
  ['Text on action', 'action-fg', 'action', 'text'],
  ['Hovered button', 'button-hover', 'button-fg', 'text'],
];

export interface ContrastCheck {
  label: string;
  theme: Theme;
  /** Token names, then their colours. */
  front: string;
  back: string;
  frontHex: string;
  backHex: string;
  isText: boolean;
  ratio: number;
  /** The best WCAG level that the pair meets. */
  level: 'AAA' | 'AA' | 'fails';
}

export const colorOf = (tokens: TokenTable, role: string, theme: Theme = 'light'): string | undefined =>
  toHex(tokenValue(tokens, `--color-${role}`, theme));

/** Measures the pairs that these tokens have, so it works for edited and imported tokens too. */
export function checkContrast(tokens: TokenTable): ContrastCheck[] {
  const themes = THEMES.filter((theme) => Object.keys(tokens[theme]).length);
  return themes.flatMap((theme) =>
    CONTRAST_PAIRS.flatMap(([label, front, back, use]): ContrastCheck[] => {
      const frontHex = colorOf(tokens, front, theme);
      const backHex = colorOf(tokens, back, theme);
      if (!frontHex || !backHex) return [];
      const ratio = contrast(frontHex, backHex);
      const isText = use === 'text';
      const passes = ratio >= (isText ? TEXT_CONTRAST.aa : CONTROL_CONTRAST);
      const level = isText && ratio >= TEXT_CONTRAST.aaa ? 'AAA' : passes ? 'AA' : 'fails';
      return [
        { label, theme, front: `--color-${front}`, back: `--color-${back}`, frontHex, backHex, isText, ratio, level },
      ];
    }),
  );
}

/** Says where the brand colour could not be used as it is, and what stands in for it. */
export function describeAdjustments(tokens: TokenTable, settings?: SystemSettings): string[] {
  if (settings?.adopted) return describeAdoption(settings.adopted, tokens);
  const brand = colorOf(tokens, 'brand');
  return THEMES.flatMap((theme) => {
    // Selected items have the least helpful background that the colour is used on.
    const [action, page, button] = ['action', 'action-subtle', 'button'].map((role) => colorOf(tokens, role, theme));
    if (!brand || !action || !page || action === brand) return [];
    const parts = button === brand ? 'links and outlines' : 'links and buttons';
    const change = theme === 'light' ? 'darker' : 'lighter';
    const ratios = `${formatRatio(contrast(action, page))}, up from ${formatRatio(contrast(brand, page))}`;
    return [`Adjusted for ${theme} pages: ${parts} use the ${change} ${action} to be readable (${ratios}).`];
  });
}
