import { COMPONENTS } from '../../core/system/components.ts';
import { checkContrast, colorOf } from '../../core/system/contrast.ts';
import type { SectionName } from '../../core/system/sections.ts';
import { type SystemSettings, withLookDefaults } from '../../core/system/settings.ts';
import { firstFamily } from '../../core/system/typefaces.ts';
import { VOICE_GUIDES } from '../../core/system/voices.ts';
import { blank, fit, hang, type Line, line, span, wrap } from '../../core/text/lines.ts';
import { count, listOf } from '../../core/text/words.ts';
import { formatRatio } from '../../core/tokens/color.ts';
import { type TokenTable, tokenNames, tokenValue, toPixels } from '../../core/tokens/table.ts';
import { ASPECTS, type AspectName, OVERRULED } from './aspects.ts';
import { palettePage, rampOf, swatches } from './palette-view.ts';

/** The views read the tokens, so they are true of edited and imported ones too. Those have no settings. */
export interface Viewed {
  tokens: TokenTable;
  settings?: SystemSettings;
}

interface SectionView {
  line(system: Viewed): Line;
  page(system: Viewed, width: number, height: number): Line[];
}

const LABEL = 14;
const row = (label: string, text: string, width: number): Line[] => hang(fit(line(label, 'muted'), LABEL), text, width);
const summary = (...parts: (string | undefined)[]): Line =>
  line(parts.filter(Boolean).join(', ') || 'not set', 'muted');

function chosen({ settings }: Viewed, aspect: AspectName): string | undefined {
  if (Object.keys(settings?.adopted?.roles ?? {}).some((role) => OVERRULED[aspect]?.test(role))) return 'Your own';
  const value = settings && withLookDefaults(settings)[aspect];
  return ASPECTS[aspect].choices.find((choice) => choice.value === value)?.label;
}

function size({ tokens }: Viewed, name: string): string | undefined {
  const value = tokenValue(tokens, name);
  return toPixels(value) === undefined ? value : `${toPixels(value)} px`;
}

const suffixed = (text: string | undefined, suffix: string): string | undefined => text && `${text} ${suffix}`;
const family = ({ tokens }: Viewed, role: string): string | undefined =>
  firstFamily(tokenValue(tokens, `--font-${role}`));

/** One bar for each token, as long as its value times `scale`. */
function bars(system: Viewed, prefix: string, scale: number, only: RegExp = /./): Line[] {
  return tokenNames(system.tokens, prefix).flatMap((name) => {
    const shown = size(system, name) ?? '';
    const amount = Number.parseFloat(shown);
    const label = name.slice(prefix.length);
    if (!(amount > 0) || !only.test(label)) return [];
    const bar = span('▇'.repeat(Math.min(60, Math.ceil(amount * scale))), 'accent');
    return [[...fit(line(label, 'muted'), LABEL - 3), ...fit(line(shown), 7, 'right'), blank(2), bar]];
  });
}

function controlsLine({ tokens }: Viewed): Line {
  const color = (role: string): string | undefined => colorOf(tokens, role);
  const sample = (text: string, front?: string, back?: string): Line => [
    { text, color: front, background: back },
    blank(2),
  ];
  return [
    ...sample('  Save  ', color('button-fg') ?? color('action-fg'), color('button') ?? color('action')),
    ...sample(' Cancel ', color('fg'), color('bg-subtle')),
    ...sample(' Delete ', color('danger'), color('danger-subtle')),
    ...sample(' Paid ', color('success'), color('success-subtle')),
  ];
}

function contrastVerdict({ tokens }: Viewed): Line {
  const checks = checkContrast(tokens);
  const failing = checks.filter(({ level }) => level === 'fails').length;
  if (!checks.length) return line('contrast not checked', 'warn');
  if (failing) return line(`${failing} of ${checks.length} colour pairs fail AA`, 'bad');
  const isAaa = checks.every(({ isText, level }) => !isText || level === 'AAA');
  return line(`all ${checks.length} colour pairs meet ${isAaa ? 'AAA' : 'AA'}`, 'muted');
}

export const SECTION_VIEWS: Record<SectionName, SectionView> = {
  palette: {
    line: ({ tokens }) => [
      ...swatches(tokens, rampOf(tokens, 'primary'), 1),
      blank(1),
      ...swatches(tokens, ['success', 'warning', 'danger', 'info'], 1),
      span(` ${colorOf(tokens, 'brand') ?? colorOf(tokens, 'action') ?? ''}`, 'muted'),
    ],
    page: ({ tokens, settings }, width, height) => palettePage(tokens, settings, width, height),
  },
  typography: {
    line: (it) => summary(listOf([...new Set([family(it, 'display') ?? [], family(it, 'body') ?? []].flat())])),
    page: (it, width) => [
      ...row('Headings', family(it, 'display') ?? 'not set', width),
      ...row('Text', family(it, 'body') ?? 'not set', width),
      [],
      ...bars(it, '--text-', 0.4),
    ],
  },
  'spacing-density': {
    line: (it) => summary(suffixed(size(it, '--space-4'), 'gaps'), suffixed(size(it, '--size-control-md'), 'buttons')),
    page: (it, width) => [
      ...row('Buttons', suffixed(size(it, '--size-control-md'), 'tall') ?? 'not set', width),
      ...row('Body text', size(it, '--size-text') ?? size(it, '--text-base') ?? 'not set', width),
      line('The steps that gaps are made of:', 'muted'),
      ...bars(it, '--space-', 0.5, /^(2|4|6|8|12|16|[a-z].*)$/),
    ],
  },
  'radius-elevation': {
    line: (it) =>
      summary(
        chosen(it, 'corners'),
        size(it, '--radius-md'),
        count(tokenNames(it.tokens, '--shadow-').length, 'shadow'),
      ),
    page(it, width) {
      const [a, b, c, d] = (toPixels(tokenValue(it.tokens, '--radius-md')) ?? 0) >= 6 ? '╭╮╰╯' : '┌┐└┘';
      return [
        line(`${a}────────────${b}`),
        line('│   A card   │▌'),
        line(`${c}────────────${d}▌`),
        ...['sm', 'md', 'lg', 'xl'].flatMap((step) =>
          row(`Corner ${step}`, size(it, `--radius-${step}`) ?? 'not set', width),
        ),
        ...tokenNames(it.tokens, '--shadow-').flatMap((name) =>
          row(`Shadow ${name.slice('--shadow-'.length)}`, size(it, name) ?? '', width),
        ),
      ];
    },
  },
  motion: {
    line: (it) => summary(chosen(it, 'motion'), size(it, '--duration-quick')),
    page: (it, width) => [
      ...bars(it, '--duration-', 0.04, /^(?!loop)/),
      [],
      ...wrap('People who ask their device for less motion get none.', width, 'muted'),
    ],
  },
  'component-set': {
    line: (it) => summary(chosen(it, 'controls'), count(COMPONENTS.length, 'component')),
    page: (it, width) => [
      controlsLine(it),
      [],
      ...row('Components', listOf(COMPONENTS.map(({ label }) => label.toLowerCase())), width),
      ...row('States', 'resting, hover, focus, pressed and disabled', width),
    ],
  },
  'copy-language': {
    line: ({ settings }) =>
      summary(settings ? VOICE_GUIDES[withLookDefaults(settings).voice].summary : 'as in voice.md'),
    page({ settings }, width) {
      if (!settings) return wrap('Read voice.md in the design system’s folder.', width);
      const voice = VOICE_GUIDES[withLookDefaults(settings).voice];
      return [
        ...row('It worked', voice.saved('booking'), width),
        ...row('Nothing yet', voice.empty('bookings'), width),
        ...row('It failed', `${voice.failed('load the bookings')}. ${voice.retry}`, width),
        [],
        ...voice.rules.flatMap((rule) => hang(line('• ', 'muted'), rule, width)),
      ];
    },
  },
  'accessibility-platform': {
    line: contrastVerdict,
    page(it, width) {
      const ratios = checkContrast(it.tokens).flatMap(({ isText, ratio }) => (isText ? [ratio] : []));
      return [
        [...fit(line('Contrast', 'muted'), LABEL), ...contrastVerdict(it)],
        ...(ratios.length ? row('Faintest text', formatRatio(Math.min(...ratios)), width) : []),
        ...row('Focus ring', size(it, '--focus-width') ?? 'not set', width),
        ...row('Controls', suffixed(size(it, '--target-min'), 'or larger') ?? 'not set', width),
        ...row('Under a thumb', suffixed(size(it, '--target-touch'), 'or larger') ?? 'not set', width),
      ];
    },
  },
};
