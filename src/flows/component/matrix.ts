import {
  BREAKPOINT_NAMES,
  BREAKPOINTS,
  type Breakpoint,
  labelOf,
  neededStates,
  type Row,
  statesOf,
} from '../../core/component/brief.ts';
import { DEFINITIONS } from '../../core/component/kinds/index.ts';
import type { ComponentState } from '../../core/component/plan.ts';
import type { Decisions } from '../../core/component/record.ts';
import type { TargetName } from '../../core/prototype/targets.ts';
import { listOf } from '../../core/text/words.ts';
import { toggleGrid } from '../engine/grid.ts';
import type { Grid, State } from '../engine/steps.ts';
import { cellPanel } from './panels.ts';
import { sizesOf, standardSizes, survey, variantsOf } from './shape.ts';
import { kindOf, platform, source, startOf } from './which.ts';

/** Short, so that eleven columns fit in 80. */
const HEADINGS: Partial<Record<ComponentState, string>> = { resting: 'Rest', active: 'Pressed', 'read-only': 'Locked' };

const USUAL_BREAKPOINTS: Record<TargetName, Breakpoint[]> = {
  web: BREAKPOINT_NAMES,
  'mobile-native': ['phone', 'tablet'],
  'chrome-extension': ['phone', 'desktop'],
  electron: ['desktop'],
  tauri: ['desktop'],
};

const rowsOf = (state: State) =>
  variantsOf(state).flatMap(({ name: variant }) =>
    sizesOf(state).map((size) => ({ id: `${variant}-${size}`, variant, size })),
  );

function gridOf(state: State): Grid {
  const kind = kindOf(state);
  return {
    rows: rowsOf(state).map(({ id, variant, size }) => ({ value: id, label: `${variant} ${size}` })),
    columns: [
      ...statesOf(kind).map((value) => ({
        value,
        label: HEADINGS[value] ?? labelOf(value),
        hint: DEFINITIONS[kind].states[value],
      })),
      ...BREAKPOINT_NAMES.map((value) => ({
        value,
        label: String(BREAKPOINTS[value]),
        hint: `How it fits a ${value} screen, ${BREAKPOINTS[value]} pixels wide.`,
      })),
    ],
    fixed: (_, column) =>
      neededStates(kind).some((it) => it === column) ? `It cannot do without its ${column} state.` : undefined,
  };
}

/** The states that the written spec does not give for a variant. To name a variant is to say that it has a resting state. */
function lacking(state: State, variant: string): ComponentState[] {
  const stated = state.find(source)?.states.filter((it) => (it.variant ?? variant) === variant);
  return statesOf(kindOf(state)).filter(
    (it) => stated && it !== 'resting' && !stated.some((given) => given.state === it),
  );
}

export const matrix = toggleGrid('matrix', {
  label: 'State matrix',
  prompt: 'Is this everything that it must handle?',
  hint(state) {
    const missing = statesOf(kindOf(state)).filter((it) =>
      variantsOf(state).some(({ name }) => lacking(state, name).includes(it)),
    );
    return missing.length
      ? `Filled in, since your spec lacks them: ${listOf(missing)}.`
      : 'Nothing is written until you confirm it. A plain x is always there.';
  },
  help: 'This is the state matrix: variants and sizes, by states and screen widths. A cell that is not ticked is left out of the spec and its page. A state that is ticked nowhere is left out of the CSS and the code too.',
  about:
    'The states and breakpoints of each variant and size. Name only the rows to change: primary-sm=hover+disabled+phone',
  implied: true,
  grid: gridOf,
  default(state) {
    const [kind, start] = [kindOf(state), startOf(state)];
    return Object.fromEntries(
      rowsOf(state).map(({ id, variant, size }) => {
        const before = start?.matrix.find((row) => row.variant === variant && row.size === size);
        const states = before && !state.find(source) ? [...neededStates(kind), ...before.states] : statesOf(kind);
        const breakpoints =
          (start?.platform === state.get(platform) && before?.breakpoints) || USUAL_BREAKPOINTS[state.get(platform)];
        return [id, [...statesOf(kind).filter((it) => states.includes(it)), ...breakpoints]];
      }),
    );
  },
  panel(state, focus = '') {
    const [id, column = 'resting'] = focus.split('=');
    const { variant = '' } = rowsOf(state).find((row) => row.id === id) ?? {};
    const { cells } = state.get(survey);
    const shown = `${variant}=${column}` in cells ? column : 'resting';
    const cell = cells[`${variant}=${shown}`];
    return (
      cell &&
      cellPanel(
        `${variant} · ${shown}${lacking(state, variant).some((it) => it === shown) ? ' · filled in' : ''}`,
        cell,
      )
    );
  },
});

export const matrixOf = (state: State): Row[] =>
  rowsOf(state).map(({ id, variant, size }) => {
    const isTicked = (column: string): boolean => state.get(matrix)[id]?.includes(column) ?? false;
    return {
      variant,
      size,
      states: statesOf(kindOf(state)).filter(isTicked),
      breakpoints: BREAKPOINT_NAMES.filter(isTicked),
    };
  });

/** What was added to a written spec, and what in it could not be taken. It stays flagged through later changes. */
export function flagsOf(state: State): Decisions['source'] {
  const written = state.find(source);
  const before = startOf(state)?.source;
  const origin = written ?? before;
  if (!origin) return undefined;
  const filled = variantsOf(state).map(({ name }) => {
    const flagged = written
      ? lacking(state, name)
      : (Object.entries(before?.filled ?? {}).find(([it]) => it === name)?.[1] ?? []);
    return [
      name,
      flagged.filter((it) => matrixOf(state).some((row) => row.variant === name && row.states.includes(it))),
    ];
  });
  if (!written) return { file: origin.file, filled: Object.fromEntries(filled), notes: before?.notes ?? [] };
  const kind = kindOf(state);
  const states = [
    ...new Set([
      ...written.states.map((it) => it.state).filter((it) => !statesOf(kind).includes(it)),
      ...written.otherStates,
    ]),
  ];
  const sizes = written.sizes.filter((size) => !standardSizes(state).includes(size));
  const notes = [
    ...states.map((it) => `Not taken: the state "${it}", which the standard ${kind} does not have.`),
    ...sizes.map((it) => `Not taken: the size "${it}", which the standard ${kind} does not have.`),
    ...state.get(survey).notes,
  ];
  return { file: written.file, filled: Object.fromEntries(filled), notes };
}
