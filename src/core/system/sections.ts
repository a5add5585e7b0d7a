import type { TokenTable } from '../tokens/table.ts';

export const SECTION_NAMES = [
  'palette',
  'typography',
  'spacing-density',
  'radius-elevation',
  'motion',
  'component-set',
  'copy-language',
  'accessibility-platform',
] as const;
export type SectionName = (typeof SECTION_NAMES)[number];
export type SectionStatus = 'draft' | 'candidate' | 'needs_revision' | 'approved';

interface Section {
  label: string;
  /** Which tokens and which files an approval of the section covers. */
  tokens?: RegExp;
  files?: RegExp;
  /** The token categories that must be present before it can be approved. */
  categories?: Record<string, RegExp>;
}

export const SECTIONS: Record<SectionName, Section> = {
  palette: {
    label: 'Colours',
    tokens: /^--color-/,
    categories: {
      'brand colours': /^--color-(primary|brand|action)/,
      'semantic colours': /^--color-(success|warning|danger|info)/,
      'neutral colours': /^--color-neutral/,
      'surface colours': /^--color-bg/,
      'text colours': /^--color-fg/,
      'border colours': /^--color-border/,
    },
  },
  typography: {
    label: 'Lettering',
    tokens: /^--(font|text|leading|weight|tracking)-/,
    files: /^fonts\//,
    categories: { typography: /^--(font|text)-/ },
  },
  'spacing-density': { label: 'Spacing', tokens: /^--(space|size)-/, categories: { spacing: /^--space-/ } },
  'radius-elevation': {
    label: 'Corners and shadows',
    tokens: /^--(radius|shadow)-/,
    categories: { radius: /^--radius-/, shadow: /^--shadow-/ },
  },
  motion: {
    label: 'Motion',
    tokens: /^--(duration|ease)-/,
    files: /^motion\.css$/,
    categories: { duration: /^--duration-/, easing: /^--ease-/ },
  },
  'component-set': { label: 'Buttons and fields', tokens: /^--(line|control)-/, files: /^components\// },
  'copy-language': { label: 'Tone of voice', files: /^voice\.md$/ },
  'accessibility-platform': { label: 'Accessibility', tokens: /^--(focus|target)-/, files: /^accessibility\.md$/ },
};

/** Other tools spell section names in any letter case, and with `_` for `-`. */
export function toSectionName(text: string): SectionName | undefined {
  const spelling = text.trim().toLowerCase().replaceAll('_', '-');
  return SECTION_NAMES.find((name) => name === spelling);
}

export function sectionTokens(tokens: TokenTable, section: SectionName): TokenTable {
  const pick = (table: Record<string, string>): Record<string, string> =>
    Object.fromEntries(Object.entries(table).filter(([name]) => SECTIONS[section].tokens?.test(name)));
  return { light: pick(tokens.light), dark: pick(tokens.dark) };
}

export const missingCategories = (tokens: TokenTable, section: SectionName): string[] =>
  Object.entries(SECTIONS[section].categories ?? {})
    .filter(([, pattern]) => !Object.keys(tokens.light).some((name) => pattern.test(name)))
    .map(([category]) => category);
