import type { Adoption } from '../../core/system/adopt/adopt.ts';
import { type Category, categoriesOf, describeAdoption } from '../../core/system/adopt/categories.ts';
import { deriveTokens } from '../../core/system/derive.ts';
import type { SystemSettings } from '../../core/system/settings.ts';
import { beside, blank, clip, fit, type Line, line, span, swatch, wrap } from '../../core/text/lines.ts';
import { capitalise, count } from '../../core/text/words.ts';
import type { Panel, PanelPage } from '../engine/panel.ts';
import { noteLines } from '../parts/token-sources.ts';

const sample = (value: string): Line =>
  /^#[\da-f]{6}$/.test(value) ? [swatch(value), span(` ${value}`)] : line(value);

export function rolePanel({ options }: Adoption, role: string, picked: string | undefined): Panel {
  const draw = ({ width }: { width: number }): Line[] =>
    (options[role]?.likely ?? []).map(({ token, value }) =>
      clip([span(token === picked ? '› ' : '  ', 'accent'), ...sample(value), span(`  ${token}`, 'muted')], width),
    );
  return { pages: [{ title: 'The likeliest', draw }] };
}

function categoryLine({ name, status, taken }: Category): Line {
  const label = fit(line(capitalise(name)), 17);
  return status === 'present'
    ? [span('✓ ', 'good'), ...label, span(`${taken.length} of yours`, 'muted')]
    : [span('○ ', 'warn'), ...label, span('missing', 'warn')];
}

const COLUMN = 29;

/** The twelve categories, in two columns where there is room. */
export function categoryLines(categories: readonly Category[], width: number): Line[] {
  const lines = categories.map(categoryLine);
  const halves = [lines.slice(0, 6), lines.slice(6)].map((half) => ({ width: COLUMN, lines: half }));
  return width > COLUMN * 2 ? beside(halves, blank(1)) : lines;
}

export function adoptionPanel(settings: SystemSettings, { adopted, tokens: amount, warnings }: Adoption): Panel {
  const tokens = deriveTokens(settings);
  const categories = categoriesOf(adopted, tokens);
  const row = (name: string, value: string, note: Line, width: number): Line =>
    clip(
      [
        ...fit(line(name.replace(/^--(color-)?/, '')), 20),
        ...fit(sample(value), Math.min(24, width - 32)),
        blank(1),
        ...note,
      ],
      width,
    );
  const detail = ({ name, status, taken, proposed }: Category): PanelPage => ({
    title: `${capitalise(name)}: ${status}`,
    draw: ({ width }) => [
      ...taken.map((role) =>
        row(role, adopted.roles[role]?.light ?? '', line(adopted.roles[role]?.token ?? '', 'muted'), width),
      ),
      ...Object.entries(proposed).map(([role, value]) => row(role, value, line('proposed', 'warn'), width)),
    ],
  });
  const overview: PanelPage = {
    title: `From your ${count(amount, 'token')}`,
    draw: ({ width }) => [
      ...categoryLines(categories, width),
      ...describeAdoption(adopted, tokens).flatMap((text) => wrap(text, width, 'warn')),
      ...noteLines(warnings, width),
    ],
  };
  const missingFirst = categories.toSorted((a, b) => a.status.localeCompare(b.status));
  return { noun: 'categories', essential: true, pages: [overview, ...missingFirst.map(detail)] };
}
