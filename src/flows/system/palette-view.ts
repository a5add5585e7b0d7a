import { type ContrastCheck, checkContrast, colorOf, describeAdjustments } from '../../core/system/contrast.ts';
import type { SystemSettings } from '../../core/system/settings.ts';
import { beside, blank, fit, type Line, line, span, swatch, wrap } from '../../core/text/lines.ts';
import { formatRatio } from '../../core/tokens/color.ts';
import { THEMES, type TokenTable, tokenNames } from '../../core/tokens/table.ts';

const LABEL = 12;
const SAMPLE = 17;
const MOST_PAIRS = 9;

export function swatches(tokens: TokenTable, roles: readonly string[], width: number): Line {
  return roles.flatMap((role) => {
    const hex = colorOf(tokens, role);
    return hex ? [swatch(hex, width)] : [];
  });
}

export const rampOf = (tokens: TokenTable, name: string): string[] =>
  tokenNames(tokens, `--color-${name}-`).map((token) => token.slice('--color-'.length));

const sample = ({ frontHex, backHex, ratio, level, isText }: ContrastCheck): Line => [
  { text: isText ? ' Aa ' : ' [] ', color: frontHex, background: backHex },
  ...fit(line(formatRatio(ratio)), 7, 'right'),
  span(` ${level}`, level === 'fails' ? 'bad' : 'good'),
];

function contrastTable(tokens: TokenTable): Line[] {
  const checks = checkContrast(tokens);
  const labels = [...new Set(checks.map(({ label }) => label))].slice(0, MOST_PAIRS);
  const themes = THEMES.filter((theme) => checks.some((check) => check.theme === theme)).map((theme) => ({
    width: SAMPLE,
    lines: [
      line(`On ${theme} pages`, 'muted'),
      ...labels.map((label) => checks.filter((it) => it.theme === theme && it.label === label).flatMap(sample)),
    ],
  }));
  const names = { width: LABEL - 1, lines: [line('Contrast', 'muted'), ...labels.map((label) => line(label))] };
  return labels.length ? beside([names, ...themes], blank(1)) : [];
}

export function palettePage(
  tokens: TokenTable,
  settings: SystemSettings | undefined,
  width: number,
  height: number,
): Line[] {
  const cell = Math.max(1, Math.min(4, Math.floor((width - LABEL) / 11)));
  const gap = height > 16 ? [[]] : [];
  const ramp = (label: string, name: string): Line => [
    ...fit(line(label), LABEL),
    ...swatches(tokens, rampOf(tokens, name), cell),
  ];
  const notes = describeAdjustments(tokens, settings).flatMap((text) => wrap(text, width, 'warn'));
  return [
    ramp('Brand', 'primary'),
    ramp('Greys', 'neutral'),
    ...gap,
    ...(notes.length ? [...notes, ...gap] : []),
    ...contrastTable(tokens),
  ];
}
