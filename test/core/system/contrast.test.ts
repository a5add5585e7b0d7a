import fc from 'fast-check';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { deriveTokens } from '../../../src/core/system/derive.ts';
import { systemFiles } from '../../../src/core/system/files.ts';
import { LOOK_NAMES } from '../../../src/core/system/looks.ts';
import { CONTROL_STYLES } from '../../../src/core/system/options.ts';
import { DEFAULT_SETTINGS } from '../../../src/core/system/settings.ts';

// The maths is written out from the CSS Color 4 and WCAG 2 formulas, so that it shares nothing with what it measures.

const toLinear = (channel) => (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4);

function linearRgb(css) {
  if (/^#[\da-f]{6}$/.test(css)) return css.match(/\w\w/g).map((pair) => toLinear(Number.parseInt(pair, 16) / 255));
  const [, lightness, percent, chroma, hue] = css.match(/^oklch\(([\d.]+)(%?) ([\d.]+) ([\d.]+)\)$/);
  const light = lightness / (percent ? 100 : 1);
  const [a, b] = [Math.cos, Math.sin].map((turn) => chroma * turn((hue * Math.PI) / 180));
  const l = (light + 0.3963377774 * a + 0.2158037573 * b) ** 3;
  const m = (light - 0.1055613458 * a - 0.0638541728 * b) ** 3;
  const s = (light - 0.0894841775 * a - 1.291485548 * b) ** 3;
  return [
    4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
    -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
    -0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s,
  ].map((channel) => Math.min(1, Math.max(0, channel)));
}

function ratio(...colors) {
  const [dark, light] = colors
    .map(linearRgb)
    .map(([r, g, b]) => 0.2126 * r + 0.7152 * g + 0.0722 * b)
    .sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

/** The values that a browser would take from the stylesheet, in each way of choosing a theme. */
function themesOf(css) {
  const rules = {};
  postcss.parse(css).walkDecls(/^--/, ({ parent, prop, value }) => {
    const theme =
      parent.parent.name === 'media' ? 'preferred dark' : parent.selector === ':root' ? 'light' : 'chosen dark';
    rules[theme] = { ...rules[theme], [prop]: value };
  });
  return ['light', 'preferred dark', 'chosen dark'].map((theme) => {
    const table = { ...rules.light, ...rules[theme] };
    const resolved = (name) => table[name].replace(/var\((.*?)\)/, (_, alias) => resolved(alias));
    return [theme, (role) => resolved(role.startsWith('--') ? role : `--color-${role}`)];
  });
}

const SURFACES = ['bg', 'bg-elevated', 'bg-subtle'];
const STATUSES = ['success', 'warning', 'danger', 'info'];
const over = (fronts, backs) => fronts.flatMap((front) => backs.map((back) => [front, back]));
const TEXT = [
  ...over(['fg', 'fg-muted', 'fg-subtle', 'action', 'action-hover', ...STATUSES], SURFACES),
  ...over(['fg', 'action'], ['action-subtle']),
  ...over(['button-fg'], ['button', 'button-hover']),
  ...over(['action-fg'], ['action', 'action-hover', 'danger']),
  ...over(['fg', 'fg-subtle'], ['--control-field-bg']),
  ...STATUSES.map((status) => [status, `${status}-subtle`]),
  ...[1, 2, 3, 4].map((n) => [`tint-${n}-ink`, `tint-${n}`]),
];
const CONTROLS = over(['border-strong', '--focus-color', '--control-field-edge', '--control-button-edge'], SURFACES);

function failures(choices) {
  const settings = { ...DEFAULT_SETTINGS, ...choices };
  return themesOf(systemFiles(settings, deriveTokens(settings))['tokens.css']).flatMap(([theme, color]) => {
    const below = (pairs, least) =>
      pairs
        .map(([front, back]) => ({ theme, front, back, ratio: ratio(color(front), color(back)) }))
        .filter((pair) => !(pair.ratio >= least));
    return [...below(TEXT, 4.5), ...below(CONTROLS, 3)];
  });
}

test('the measure agrees with known ratios', () => {
  expect(ratio('#000000', '#ffffff')).toBeCloseTo(21);
  expect(ratio('#767676', 'oklch(1 0 0)')).toBeCloseTo(4.54);
  expect(ratio('oklch(62.8% 0.2577 29.23)', '#ffffff')).toBeCloseTo(4, 1);
});

test.each(['#ffff00', '#d9a400', '#fffffe', '#ffffff', '#000000', '#010101', '#777777', '#0000ff', '#00ffff'])(
  'text and controls meet AA for %s, in every look',
  (brandColor) => {
    expect(LOOK_NAMES.flatMap((look) => failures({ brandColor, look }))).toEqual([]);
  },
);

test.each(LOOK_NAMES)('text and controls meet AA for any brand colour, in the %s look', (look) => {
  const byte = fc.integer({ min: 0, max: 255 });
  const brandColor = fc.tuple(byte, byte, byte).map((bytes) => `#${Buffer.from(bytes).toString('hex')}`);
  const choices = fc.record({ brandColor, controls: fc.constantFrom(...CONTROL_STYLES) });
  const holds = fc.property(choices, (chosen) => void expect(failures({ ...chosen, look })).toEqual([]));
  fc.assert(holds, { seed: 20 + LOOK_NAMES.indexOf(look), numRuns: 60 });
});
