import { isKind, statesOf } from '../../core/component/brief.ts';
import { DEFINITIONS } from '../../core/component/kinds/index.ts';
import type { Survey } from '../../core/component/survey.ts';
import { clip, fit, type Line, line, span, swatch } from '../../core/text/lines.ts';
import { formatRatio } from '../../core/tokens/color.ts';
import type { Panel } from '../engine/panel.ts';
import { fact } from '../parts/facts.ts';

const panelOf = (title: string, draw: (width: number) => Line[]): Panel => ({
  pages: [{ title, draw: ({ width }) => draw(width) }],
});

export function kindPanel(name: string): Panel | undefined {
  if (!isKind(name)) return undefined;
  const { label, variants, sizes, keyboard } = DEFINITIONS[name];
  const lists = {
    Variants: Object.keys(variants),
    Sizes: Object.keys(sizes),
    States: statesOf(name),
    Keys: Object.keys(keyboard),
  };
  return panelOf(label, (width) =>
    Object.entries(lists).flatMap(([title, items]) =>
      fact(title, [...new Set(items.flatMap((it) => it.split(', ')))].join(', ') || 'none', width),
    ),
  );
}

const LABELS = { background: 'Background', color: 'Text', 'border-color': 'Border', 'box-shadow': 'Shadow' };

export const cellPanel = (title: string, { main, also, reading }: Survey['cells'][string]): Panel =>
  panelOf(title, (width) => {
    const row = (label: string, text: Line): Line => clip([...fit(line(label, 'muted'), 14), ...text], width);
    const measured = reading?.ratio
      ? [
          row('Contrast', [
            { text: ' Aa ', color: reading.frontHex, background: reading.backHex },
            span(` ${formatRatio(reading.ratio)} ${reading.level}`, reading.level === 'fails' ? 'bad' : undefined),
          ]),
        ]
      : [];
    return [
      ...measured,
      ...Object.entries(main).flatMap(([property, value]) =>
        value === 'none' ? [] : [row(LABELS[property as keyof typeof LABELS], line(value))],
      ),
      ...also.map(({ part, property, value }, index) => row(index ? '' : 'Also', line(`${part} ${property} ${value}`))),
    ];
  });

export const valuePanel = (token: string, value: string): Panel =>
  panelOf(token, (width) => [
    clip([...(value.startsWith('#') ? [swatch(value.slice(0, 7), 4), span(' ')] : []), span(value)], width),
  ]);
