import { amountOf, millisecondsOf, pixelsOf, shadowsOf } from '../../tokens/css-values.ts';
import type { Purpose } from '../../tokens/purpose.ts';
import { weightOf } from '../../tokens/write/text-style.ts';
import { deriveTokens } from '../derive.ts';
import { DEFAULT_SETTINGS } from '../settings.ts';
import { byName, byUse, type Match, PAGE, ranked, type Usage } from './by-name.ts';
import type { Candidate } from './candidates.ts';
import { nearest } from './families.ts';
import type { Matching } from './matching.ts';

type Measure = (css: string) => number | undefined;

/** How far a shadow reaches. Rings and inner shadows are not for raising a surface. */
function reachOf(css: string): number | undefined {
  const layers = shadowsOf(css.replace(/(?<=\d)em\b/g, 'rem')) ?? [];
  const reaches = layers.map(({ lengths: [, y, blur] }) => (pixelsOf(y) ?? 0) + (pixelsOf(blur) ?? 0));
  return layers.some(({ inset }) => inset) ? undefined : Math.max(0, ...reaches) || undefined;
}

const within = (measure: Measure, least: number, most: number) => (css: string) =>
  (measure(css) ?? -1) >= least && (measure(css) ?? -1) <= most;
const multiple: Measure = (css) => (amountOf(css)?.unit === '' ? amountOf(css)?.amount : undefined);
const isMono = (css: string): boolean => /mono|courier|consol|menlo/i.test(css);
const isText = (css: string): boolean => !isMono(css) && !/icon|awesome|^(inherit|initial)$/i.test(css);

/** The weight of text that is larger than any heading, which is often too thin for one. */
const FOR_POSTERS = /display/i;

const NAMED: [role: string, purpose: Purpose, phrases: string, fits: (css: string) => boolean, usage?: Usage][] = [
  [
    '--font-body',
    'font-family',
    'page, page sans, -, sans, md, primary, page md, system, plain, brand',
    isText,
    [/^font(-family)?$/, PAGE],
  ],
  [
    '--font-display',
    'font-family',
    'heading, heading sans, h1, heading lg, heading 1, brand',
    isText,
    [/^font(-family)?$/, /^h[12]$/],
  ],
  ['--font-mono', 'font-family', 'mono', isMono],
  ['--size-text', 'font-size', 'page, page md, -, md, regular', within(pixelsOf, 13, 18), [/^font-size$/, /^body$/]],
  ['--weight-regular', 'font-weight', 'regular, page, -', within(weightOf, 300, 500)],
  ['--weight-medium', 'font-weight', 'md', within(weightOf, 400, 600)],
  ['--weight-semibold', 'font-weight', 'semibold, semi bold', within(weightOf, 500, 700)],
  ['--weight-bold', 'font-weight', 'bold', within(weightOf, 600, 900)],
  [
    '--weight-display',
    'font-weight',
    'heading, h1, heading lg, heading 1',
    within(weightOf, 300, 900),
    [/^font-weight$/, /^h1$/],
  ],
  ['--leading-normal', 'line-height', 'page, -, regular, md', within(multiple, 1.35, 1.8)],
  ['--radius-md', 'radius', '-, md, control, input, button, 200, 2', within(pixelsOf, 0, 20)],
  ['--radius-sm', 'radius', 'sm, 100, 1', within(pixelsOf, 0, 12)],
  ['--radius-lg', 'radius', 'card, raised, lg, 300', within(pixelsOf, 0, 28)],
  ['--radius-xl', 'radius', 'dialog, modal, xl, xlarge, 400, 3', within(pixelsOf, 0, 36)],
  ['--radius-button', 'radius', 'button', within(pixelsOf, 0, 1e6), [/^border-radius$/, /^(button|\.btn|\.button)$/]],
  ['--shadow-sm', 'shadow', 'sm', within(reachOf, 0, 8)],
  ['--shadow-md', 'shadow', 'md, -', within(reachOf, 0, 30)],
  ['--shadow-lg', 'shadow', 'lg', within(reachOf, 0, 80)],
  ['--ease-standard', 'easing', 'standard, -, standard productive, in out, 3', () => true],
  ['--ease-enter', 'easing', 'enter, entrance, decelerate, out, entrance productive, out 3', () => true],
  ['--ease-exit', 'easing', 'exit, accelerate, in, exit productive, in 3', () => true],
];

/** Roles that take the team's nearest step, if it is within this factor of Draftline's own. */
const SCALES: [roles: RegExp, purposes: Purpose[], measure: Measure, factor: number][] = [
  [/^--text-/, ['font-size'], (css) => (within(pixelsOf, 12, 96)(css) ? pixelsOf(css) : undefined), 1.15],
  [/^--space-[1-9]/, ['space', 'size'], pixelsOf, 1.26],
  [/^--radius-md$/, ['radius'], pixelsOf, 4],
  [/^--shadow-/, ['shadow'], reachOf, 3],
  [/^--duration-(?!loop)/, ['duration'], millisecondsOf, 1.7],
];

const FEWEST_STEPS = 3;

export function matchScales(matching: Matching): void {
  for (const [role, purpose, phrases, fits, usage] of NAMED) {
    const pool = matching
      .having(purpose)
      .filter(({ name, light }) => fits(light) && !(role === '--weight-display' && FOR_POSTERS.test(name)));
    const any = role === '--font-body' || role === '--font-mono' || role === '--ease-standard' ? pool : [];
    const found = ranked(byUse(pool, matching.uses, usage), byName(pool, phrases));
    const guesses = any.map((candidate): Match => ({ candidate, reason: 'value', isSure: pool.length === 1 }));
    matching.settle(role, ranked(matching.isAsked(role) ? found : found.filter(({ isSure }) => isSure), guesses));
  }
  const ideal = Object.entries(deriveTokens(DEFAULT_SETTINGS).light);
  for (const [roles, purposes, measure, factor] of SCALES) {
    const pool = purposes.map((purpose) => matching.having(purpose)).find(({ length }) => length) ?? [];
    const sizes = new Map(pool.map((candidate) => [candidate, measure(candidate.light) ?? 0]));
    for (const [role, value] of ideal.filter(([name]) => roles.test(name) && !matching.has(name))) {
      const gap = (it: Candidate): number => Math.abs(Math.log((sizes.get(it) ?? 0) / (measure(value) ?? 1)));
      // A few sizes are additions to a scale, and not one. Each then takes only the role that has its very value.
      const reach = pool.length < FEWEST_STEPS && /^--(space|text)/.test(role) ? 1.02 : factor;
      const close = pool.filter((it) => (sizes.get(it) ?? 0) > 0 && gap(it) <= Math.log(reach));
      // Of two that are as near, the shorter name is the step of the scale, and the longer a component's use of it.
      const [candidate] = nearest(close, (it) => gap(it) + it.words.length / 1000);
      matching.settle(role, candidate ? [{ candidate, reason: 'value', isSure: true }] : []);
    }
  }
}
