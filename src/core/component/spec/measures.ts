import { pixelsOf, splitValue } from '../../tokens/css-values.ts';
import type { TokenTable } from '../../tokens/table.ts';
import { BREAKPOINT_NAMES, BREAKPOINTS, type Breakpoint, type Brief, defaultSize, type Row } from '../brief.ts';
import { type Difference, differences, partsOf, SIZE_PROPERTIES } from '../look/facts.ts';
import type { Look, Looker } from '../look/look.ts';
import { inTokens, plainValue, resolveValue } from '../values.ts';

const unique = <T>(items: readonly T[]): T[] => [...new Map(items.map((it) => [JSON.stringify(it), it])).values()];

/** In tokens, and in pixels where those are fixed. */
function measure(value: string | undefined, tokens: TokenTable): { value: string; pixels?: string } {
  if (value === undefined) return { value: 'none' };
  const words = splitValue(value, ' ');
  const isFixed = words.every((word) => pixelsOf(resolveValue(tokens, word)) !== undefined);
  return {
    value: inTokens(value),
    pixels: isFixed ? words.map((word) => plainValue(tokens, word)).join(' ') : undefined,
  };
}

/** The first variant's measures in each size, and where the other variants depart from them. */
export function dimensions(brief: Brief, lookAt: Looker, tokens: TokenTable) {
  const [first = '', ...others] = brief.variants.map(({ name }) => name);
  const resting = (variant: string, size: string = defaultSize(brief)): Look =>
    lookAt({ variant, size, state: 'resting' });
  const bySize = brief.sizes.map((size) => partsOf(resting(first, size)));
  const rows = [...(bySize[0]?.keys() ?? [])].flatMap((part) =>
    SIZE_PROPERTIES.flatMap((property) => {
      const values = bySize.map((parts) => parts.get(part)?.[property]);
      return values.some((it) => /var\(|\dem/.test(it ?? ''))
        ? [{ part, property, sizes: values.map((it) => measure(it, tokens)) }]
        : [];
    }),
  );
  const departures = others
    .map((variant) => ({ variant, changes: differences(resting(first), resting(variant), SIZE_PROPERTIES) }))
    .filter(({ changes }) => changes.length);
  return { variant: first, rows, departures };
}

/** What differs from a wide screen with a mouse, with its value at each confirmed breakpoint. */
export function responsive({ matrix, variants, sizes }: Brief, lookAt: Looker) {
  const breakpoints = BREAKPOINT_NAMES.filter((name) => matrix.some((row) => row.breakpoints.includes(name)));
  const found = new Map<string, { part: string; property: string; values: string[]; rows: Row[] }>();
  for (const row of matrix) {
    const at = (breakpoint?: Breakpoint): Look => lookAt({ ...row, state: 'resting', breakpoint });
    for (const { part, property } of row.breakpoints.flatMap((it) => differences(at(), at(it)))) {
      const values = breakpoints.map((it) => inTokens(partsOf(at(it)).get(part)?.[property] ?? 'unset'));
      const key = [part, property, ...values].join();
      found.set(key, { part, property, values, rows: [...(found.get(key)?.rows ?? []), row] });
    }
  }
  /** Nothing, when it holds for all. */
  const some = (names: string[], of: number): string[] => (unique(names).length < of ? unique(names) : []);
  return {
    breakpoints: breakpoints.map((name) => ({ name, width: BREAKPOINTS[name] })),
    changes: [...found.values()].map(({ rows, ...change }) => ({
      ...change,
      only: [
        ...some(
          rows.map(({ variant }) => variant),
          variants.length,
        ),
        ...some(
          rows.map(({ size }) => size),
          sizes.length,
        ),
      ],
    })),
  };
}

export const everyLook = ({ matrix }: Pick<Brief, 'matrix'>, lookAt: Looker): Look[] =>
  matrix.flatMap((row) => row.states.map((state) => lookAt({ ...row, state })));

export const motion = (looks: readonly Look[]): Difference[] =>
  unique(
    looks.flatMap(({ boxes }) =>
      boxes.flatMap(({ name: part, own }) =>
        ['transition', 'animation'].flatMap((property) =>
          splitValue(own[property] ?? '', ',').map((value) => ({ part, property, value: inTokens(value) })),
        ),
      ),
    ),
  );

export const focusRings = (looks: readonly Look[]) =>
  unique(
    looks.flatMap(({ boxes }) =>
      boxes.flatMap(({ name: part, own }) => {
        const [width = '0', color = '', offset = '0'] = ['width', 'color', 'offset'].map((it) => own[`outline-${it}`]);
        return width === '0'
          ? []
          : [{ part, width: inTokens(width), color: inTokens(color), offset: inTokens(offset) }];
      }),
    ),
  );
