import type { TokenTable } from '../../tokens/table.ts';
import { type Brief, rowFor, STATES, type Variant } from '../brief.ts';
import { DEFINITIONS } from '../kinds/index.ts';
import { contrastOf, type Pair } from '../look/contrast.ts';
import { type Difference, differences, factsOf, PAINT_PROPERTIES } from '../look/facts.ts';
import type { Look, Looker } from '../look/look.ts';
import type { ComponentState } from '../plan.ts';
import { inTokens } from '../values.ts';

export const MAIN_PROPERTIES = ['background', 'color', 'border-color', 'box-shadow'] as const;
export type MainProperty = (typeof MAIN_PROPERTIES)[number];

export interface StateRow {
  state: ComponentState;
  /** Of the part that the state is about. */
  main: Record<MainProperty, string>;
  /** At rest, the colours of its other parts. In any other state, what else differs from resting. */
  also: Difference[];
  contrast: Pair[];
}

export interface StateTable extends Variant {
  rows: StateRow[];
}

function mainOf({ subject }: Look): StateRow['main'] {
  const facts: Record<string, string | undefined> = { ...factsOf(subject), color: subject.style.color };
  return Object.fromEntries(MAIN_PROPERTIES.map((it) => [it, inTokens(facts[it] ?? 'none')])) as StateRow['main'];
}

/** For each variant, what its CSS does in each confirmed state. */
export function stateTables(brief: Brief, lookAt: Looker, tokens: TokenTable): StateTable[] {
  return brief.variants.map((variant) => ({
    ...variant,
    rows: STATES.flatMap((state): StateRow[] => {
      const row = rowFor(brief, variant.name, state);
      if (!row) return [];
      const [resting, look] = [lookAt({ ...row, state: 'resting' }), lookAt({ ...row, state })];
      const changes =
        state === 'resting'
          ? differences({ ...look, boxes: [] }, look, MAIN_PROPERTIES)
          : differences(resting, look, PAINT_PROPERTIES);
      const also = changes.filter(
        ({ part, property }) => part !== look.subject.name || !MAIN_PROPERTIES.some((it) => it === property),
      );
      return [
        { state, main: mainOf(look), also, contrast: contrastOf(look, tokens, DEFINITIONS[brief.kind].boundary) },
      ];
    }),
  }));
}
