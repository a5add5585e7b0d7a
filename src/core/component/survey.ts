import { type TokenTable, tokensUsedIn } from '../tokens/table.ts';
import { type Brief, mergeRestyles, type Restyle, statesOf } from './brief.ts';
import { makeStylesheet } from './css/stylesheet.ts';
import { type Reading, weakest } from './look/contrast.ts';
import { lookerOf } from './look/look.ts';
import type { StatedColor } from './source/markdown.ts';
import { takeColors } from './source/take-colors.ts';
import { everyLook } from './spec/measures.ts';
import { type StateRow, stateTables } from './spec/states.ts';

export interface Survey {
  /** By `variant=state`. */
  cells: Record<string, Pick<StateRow, 'main' | 'also'> & { reading?: Reading }>;
  /** The tokens that could be replaced: where each shows, and in which variants. */
  tokens: { name: string; uses: string[]; variants: string[] }[];
  /** The design system's tokens, with stand-ins for those that it lacks. */
  values: TokenTable;
  /** Those that it came with, and those that the colours of a written spec lead to. */
  restyles: Restyle[];
  notes: string[];
}

/** What the questions need to know of a component's CSS, before its matrix is confirmed. */
export function surveyComponent(
  shape: Omit<Brief, 'matrix'>,
  system: TokenTable,
  colors: readonly StatedColor[],
): Survey {
  const matrix = shape.variants.flatMap(({ name }) =>
    shape.sizes.map((size) => ({ variant: name, size, states: statesOf(shape.kind), breakpoints: [] })),
  );
  function study(restyles: Restyle[]) {
    const brief = { ...shape, matrix, restyles };
    const sheet = makeStylesheet(brief, system);
    const lookAt = lookerOf(brief, sheet);
    return { sheet, lookAt, tables: stateTables(brief, lookAt, sheet.tokens) };
  }
  const plain = study([]);
  const current = shape.restyles.length ? study(shape.restyles) : plain;
  const taken = takeColors(colors, { plain: plain.tables, current: current.tables }, system);
  const restyles = mergeRestyles([...shape.restyles, ...taken.restyles]);
  const sightings = everyLook({ matrix }, plain.lookAt).flatMap(({ cell, boxes }) =>
    boxes.flatMap(({ own, style }) =>
      Object.entries({ ...own, color: style.color ?? '' }).flatMap(([property, value]) =>
        tokensUsedIn(value).map((name) => ({
          name,
          variant: cell.variant,
          use: property.replace(/-(top|right|bottom|left)/, '').replace(/^color$/, 'text'),
        })),
      ),
    ),
  );
  const tokens = [...new Set(sightings.map(({ name }) => name))]
    .filter((name) => name in system.light || !name.startsWith(`--${shape.name}-`))
    .sort()
    .map((name) => {
      const own = sightings.filter((it) => it.name === name);
      return {
        name,
        uses: [...new Set(own.map(({ use }) => use))],
        variants: [...new Set(own.map(({ variant }) => variant))],
      };
    });
  const cells = (taken.restyles.length ? study(restyles) : current).tables.flatMap(({ name, rows }) =>
    rows.map(({ state, main, also, contrast }) => [
      `${name}=${state}`,
      { main, also, reading: weakest(contrast, 'light') },
    ]),
  );
  return { cells: Object.fromEntries(cells), tokens, values: plain.sheet.tokens, restyles, notes: taken.notes };
}
