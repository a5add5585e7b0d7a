import { contrast, oklchOf } from '../../tokens/color.ts';
import { blend, hexOfRgba, toRgba } from '../../tokens/rgba.ts';
import { colorOf } from '../contrast.ts';
import { derivePalette } from '../palette.ts';
import { STEPS } from '../ramps.ts';
import { DEFAULT_SETTINGS, withLookDefaults } from '../settings.ts';
import { byName, byUse, isPlain, type Match, PAGE, ranked, type Usage } from './by-name.ts';
import type { Candidate } from './candidates.ts';
import {
  distance,
  type Family,
  familiesOf,
  familyAround,
  GREY_CHROMA,
  greyFamily,
  hueGap,
  nearest,
  type Shade,
  solidShades,
} from './families.ts';
import type { Matching } from './matching.ts';

const BRAND =
  'primary, brand, brand primary, action, action primary, action 1, primary bg, brand bg, bg fill brand, accent, accent bg, bg accent emphasis, button primary bg, button primary, button bg, fg accent, link';
const STATUSES = { success: 150, warning: 75, danger: 26, info: 245 };
const USUAL_HUES = /^(green|yellow|amber|red|blue)$/;
const FILL = /^background(-color)?$/;
const BUTTON = /^(button|\.btn|\.button|\[type=["']?submit["']?\])?(\.(btn|button)-+primary|\.primary)?$/;

/** A role, the phrases that name it, what its colour must be like, and where it is used. */
type ColorRole = [role: string, phrases: string, fits: (hex: string) => boolean, usage?: Usage];

const valueMatches = (shades: readonly Shade[], isSure: boolean): Match[] =>
  shades.map(({ candidate }) => ({ candidate, reason: 'value', isSure }));

/** With no name to go by: the middle of each colourful family, or else any strong colour. Blues are the usual choice. */
function likelyBrands(shades: readonly Shade[], families: readonly Family[]): Match[] {
  const isNamed = (words: string[]): boolean =>
    words.length === 1 && /^(primary|brand|accent|action)$/.test(words[0] ?? '');
  const middle = (family: Family): Shade =>
    nearest(family.shades, ({ l, c, step }) =>
      step === 500 && isNamed(family.words) ? -1 : Math.abs(l - 0.55) - c,
    )[0] ?? family.peak;
  const named = nearest(
    families.filter(({ words }) => isNamed(words)),
    ({ words }) => Number(words[0] === 'accent'),
  );
  const colourful = families.filter(({ peak }) => peak.c > GREY_CHROMA).map(middle);
  const loose = shades.filter(
    ({ c, candidate }) => c > GREY_CHROMA && !candidate.words.some((word) => word in STATUSES),
  );
  return [
    ...named.map((family): Match => ({ candidate: middle(family).candidate, reason: 'name', isSure: true })),
    ...valueMatches(colourful.length ? nearest(colourful, ({ h }) => hueGap(h, 258)) : loose, false),
  ];
}

function rolesOn(page: string, brand: string): ColorRole[] {
  const between = (least: number, most: number) => (hex: string) =>
    contrast(hex, page) >= least && contrast(hex, page) <= most;
  const isQuiet = (hex: string): boolean => oklchOf(hex).c < 0.08;
  const quiet = (least: number, most: number) => (hex: string) => isQuiet(hex) && between(least, most)(hex);
  const isKin = (hex: string): boolean =>
    oklchOf(brand).c < GREY_CHROMA ? oklchOf(hex).c < GREY_CHROMA : hueGap(oklchOf(hex).h, oklchOf(brand).h) < 30;
  const statuses = Object.entries(STATUSES).flatMap(([it, hue]): ColorRole[] => [
    [
      it,
      `fg ${it}, ${it}, status ${it}, feedback ${it}, support ${it}, ${it} 600, ${it} 500`,
      (hex) => between(1.3, 21)(hex) && oklchOf(hex).c > 0.03 && hueGap(oklchOf(hex).h, hue) < 70,
    ],
    [
      `${it}-subtle`,
      `${it} subtle, ${it} bg subtle, bg ${it} muted, bg surface ${it}, ${it} bg, ${it} surface, ${it} container, ${it} 50, ${it} 100`,
      between(1.01, 1.4),
    ],
  ]);
  return [
    [
      'fg',
      'fg, page fg, fg primary, page, on bg, on surface, gray fg, gray fg default, fg strong',
      between(4.5, 21),
      [/^color$/, PAGE],
    ],
    [
      'bg-elevated',
      'bg raised, raised, surface raised, surface, bg surface, surface primary, bg overlay',
      between(1, 1.35),
    ],
    [
      'bg-subtle',
      'bg subtle, bg muted, muted, surface muted, surface subtle, bg surface secondary, page tertiary bg, bg secondary, surface secondary, surface variant, bg alt',
      quiet(1.02, 1.45),
    ],
    [
      'fg-muted',
      'fg muted, fg secondary, page secondary, fg subtle, muted, on surface variant, gray fg muted',
      quiet(3, 13),
    ],
    ['fg-subtle', 'fg subtle, fg tertiary, page tertiary, fg placeholder, placeholder, fg helper', quiet(3, 10)],
    [
      'border',
      'border, border subtle, border muted, border primary, border secondary, border variant',
      quiet(1.05, 2.6),
      [/^border(-color)?$/, /^(\*|hr)$/],
    ],
    [
      'border-strong',
      'border strong, border emphasis, input border, field border, control border, border',
      quiet(2.6, 21),
    ],
    [
      'button',
      'button primary bg, button primary, button primary action bg, button bg, primary bg, bg fill brand, brand bg, action bg',
      between(1.3, 21),
      [FILL, BUTTON],
    ],
    [
      'action',
      'link, fg link, action, fg action, fg accent, link primary, fg brand, primary',
      (hex) => between(3, 21)(hex) && (isKin(hex) || !isQuiet(hex)),
      [/^color$/, /^(a|a:link)$/],
    ],
    [
      'action-hover',
      'link hover, fg link hover, action hover, primary hover, brand hover, accent hover',
      between(3, 21),
    ],
    [
      'action-subtle',
      'primary subtle, primary bg subtle, brand subtle, action subtle, bg accent muted, primary container, bg surface selected, bg selected',
      between(1.01, 1.4),
    ],
    [
      'button-hover',
      'button primary bg hover, button primary hover, button primary action hover bg, primary hover bg, bg fill brand hover, primary hover, brand hover, action hover',
      between(1.3, 21),
    ],
    [
      'button-fg',
      'button primary fg, on primary, fg on primary, primary fg, primary inverse, on brand, fg on brand, fg on emphasis, on accent, button fg',
      (hex) => contrast(hex, brand) >= 3,
    ],
    ...statuses,
  ];
}

/** The page and the brand colour come first, since every other colour is judged against them. */
export function matchColors(matching: Matching): void {
  const colors = matching.having('color');
  const shades = solidShades(colors);
  const plain = shades.filter(({ candidate }) => isPlain(candidate));
  const families = familiesOf(plain);
  const greys = greyFamily(families);
  const hexOn = ({ color }: Candidate, back: string): string => {
    const under = toRgba(back);
    return color && under ? hexOfRgba(blend(color, under)) : back;
  };
  const named = ([, phrases, fits, usage]: ColorRole, back: string): Match[] =>
    [...byName(colors, phrases), ...byUse(colors, matching.uses, usage)].filter(({ candidate }) =>
      fits(hexOn(candidate, back)),
    );

  const isPage = (hex: string): boolean => oklchOf(hex).c < 0.09 && Math.abs(oklchOf(hex).l - 0.6) > 0.25;
  const palest = nearest(
    (greys?.shades ?? shades).filter(({ l, c }) => l > 0.95 && c < 0.04),
    ({ l }) => -l,
  );
  const pages = named(
    [
      'bg',
      'page bg, bg, bg primary, scheme, bg gray, surface, bg surface, surface primary, page',
      isPage,
      [FILL, PAGE],
    ],
    '#ffffff',
  );
  // A token called "body" is the text, when it is dark and nothing says otherwise.
  const sound = pages.filter(
    ({ candidate, reason }) =>
      reason === 'use' || candidate.words.join() !== 'page' || oklchOf(hexOn(candidate, '#ffffff')).l > 0.6,
  );
  const bg = matching.settle('--color-bg', ranked(sound, valueMatches(palest, false)));
  const page = bg ? hexOn(bg, '#ffffff') : '#ffffff';

  const standsOut = (hex: string): boolean => contrast(hex, page) > 1.3;
  const picked = matching.settle(
    '--color-brand',
    ranked(named(['brand', BRAND, standsOut, [FILL, BUTTON]], page), likelyBrands(shades, families)),
  );
  const brand = picked ? hexOn(picked, page) : DEFAULT_SETTINGS.brandColor;
  const own = picked && familyAround(families, oklchOf(brand));

  const ideal = derivePalette(withLookDefaults({ ...DEFAULT_SETTINGS, brandColor: brand }));
  const idealOf = (role: string) => oklchOf(colorOf(ideal, role, oklchOf(page).l < 0.5 ? 'dark' : 'light') ?? brand);
  const poolFor = (role: string): readonly Shade[] => {
    if (/^(bg|fg|border)/.test(role))
      return role === 'bg-elevated' ? [] : (greys?.shades ?? plain.filter(({ c }) => c < GREY_CHROMA));
    if (role === 'action-subtle') return own?.shades ?? [];
    const hue = STATUSES[role.replace('-subtle', '') as keyof typeof STATUSES];
    const near = families.filter(({ peak }) => peak.c > 0.08 && hueGap(peak.h, hue) < 28);
    const [family] = nearest(
      near,
      ({ words, peak }) =>
        (words.some((it) => USUAL_HUES.test(it)) ? 0 : 100) + words.length * 30 + hueGap(peak.h, hue),
    );
    return family?.shades ?? [];
  };
  for (const entry of rolesOn(page, brand)) {
    const [role, , fits] = entry;
    const gap = (shade: Shade): number => distance(shade, idealOf(role));
    const close = nearest(
      poolFor(role).filter((shade) => fits(shade.hex) && gap(shade) < (role === 'fg' ? 0.2 : 0.09)),
      gap,
    );
    const found = named(entry, page);
    // Only a role that the user is asked about may rest on a name that is not quite right.
    const trusted = matching.isAsked(`--color-${role}`) ? found : found.filter(({ isSure }) => isSure);
    const isOverruled = /^(button|action)/.test(role) && matching.wasChanged('--color-brand');
    matching.settle(`--color-${role}`, ranked(isOverruled ? [] : trusted, valueMatches(close, false)));
  }

  for (const [ramp, family] of [
    ['primary', own],
    ['neutral', greys],
  ] as const) {
    const isHundreds =
      family?.shades.some(({ step }) => step === 500) && family.shades.every(({ step }) => step < 1000);
    for (const step of family ? STEPS : []) {
      const { l } = oklchOf(colorOf(ideal, `${ramp}-${step}`) ?? brand);
      const fitting = family?.shades.filter((it) => (isHundreds ? it.step === step : Math.abs(it.l - l) < 0.04)) ?? [];
      matching.settle(
        `--color-${ramp}-${step}`,
        valueMatches(
          nearest(fitting, (it) => Math.abs(it.l - l)),
          true,
        ),
      );
    }
  }
}
