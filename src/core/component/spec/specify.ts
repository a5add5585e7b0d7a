import { type Theme, type TokenTable, tokensUsedIn } from '../../tokens/table.ts';
import { makeStylesheet, type Stylesheet } from '../css/stylesheet.ts';
import { propertiesUsing } from '../css/tokenise.ts';
import type { Pair } from '../look/contrast.ts';
import { lookerOf } from '../look/look.ts';
import type { ComponentState } from '../plan.ts';
import type { Decisions } from '../record.ts';
import { plainValue } from '../values.ts';
import { dimensions, everyLook, focusRings, motion, responsive } from './measures.ts';
import { type StateTable, stateTables } from './states.ts';

export type Level = 'aa' | 'aaa';

export interface Shortfall extends Omit<Pair, 'readings'> {
  variant: string;
  states: ComponentState[];
  theme: Theme;
  ratio: number | null;
}

/** The pairs that miss the design system's own level, or could not be measured. */
function shortfalls(tables: readonly StateTable[], level: Level): Shortfall[] {
  const found = new Map<string, Shortfall>();
  for (const { name: variant, rows } of tables) {
    for (const { state, readings, ...pair } of rows.flatMap(({ state, contrast }) =>
      contrast.map((it) => ({ ...it, state })),
    )) {
      const tooLow = ['fails', 'not checked', ...(level === 'aaa' && pair.use === 'text' ? ['AA'] : [])];
      for (const { theme, ratio } of readings.filter((it) => tooLow.includes(it.level))) {
        const key = [variant, theme, pair.use, pair.front, pair.back].join();
        found.set(key, { ...pair, variant, theme, ratio, states: [...(found.get(key)?.states ?? []), state] });
      }
    }
  }
  return [...found.values()];
}

const dependencies = ({ css, rules, tokens, gaps }: Stylesheet) =>
  [...new Set([...tokensUsedIn(css), ...gaps.map(({ token }) => token)])]
    .filter((name) => name in tokens.light)
    .map((name) => ({
      name,
      light: plainValue(tokens, `var(${name})`),
      dark: plainValue(tokens, `var(${name})`, 'dark'),
      properties: propertiesUsing(rules, name),
      isGap: gaps.some(({ token }) => token === name),
    }));

/** All that the spec and the matrix page say. Every value in it is read from the component's CSS. */
export function specify(decisions: Decisions, system: TokenTable, level: Level = 'aa') {
  const sheet = makeStylesheet(decisions, system);
  const lookAt = lookerOf(decisions, sheet);
  const looks = everyLook(decisions, lookAt);
  const tables = stateTables(decisions, lookAt, sheet.tokens);
  return {
    decisions,
    sheet,
    level,
    tables,
    tokens: dependencies(sheet),
    shortfalls: shortfalls(tables, level),
    dimensions: dimensions(decisions, lookAt, sheet.tokens),
    responsive: responsive(decisions, lookAt),
    motion: motion(looks),
    rings: focusRings(looks),
  };
}

export type Spec = ReturnType<typeof specify>;
