import { applyEdit } from '../../core/design/edits/index.ts';
import { findScreen } from '../../core/design/lookup.ts';
import { possibleStates } from '../../core/design/scene.ts';
import { type Design, type ScreenState, STATES } from '../../core/design/schema.ts';
import { STATE_LABELS } from '../../core/render/html/state-labels.ts';
import { type Ticks, toggleGrid } from '../engine/grid.ts';
import type { Grid, Question, State } from '../engine/steps.ts';
import { wireframePanel } from '../parts/wireframe.ts';
import { VIEWPORTS } from './shared.ts';

const MEANINGS: Record<ScreenState, string> = {
  default: 'The screen as it usually looks.',
  empty: 'What people see before there is anything to show.',
  loading: 'What people see while they wait.',
  error: 'What people see when something goes wrong.',
  success: 'What people see just after something has worked.',
};

function stateGrid(design: Design): Grid {
  return {
    rows: design.screens.map(({ id, title }) => ({ value: id, label: title })),
    columns: STATES.map((value) => ({ value, label: STATE_LABELS[value], hint: MEANINGS[value] })),
    fixed(row, column) {
      const screen = findScreen(design, row);
      if (column === 'default') return 'The usual look of a screen is always built.';
      const isPossible = screen && possibleStates(screen).some((state) => state === column);
      return isPossible
        ? undefined
        : `Nothing on ${screen?.title} has ${column === 'empty' ? 'an' : 'a'} ${column} state.`;
    },
  };
}

export const withStates = (design: Design, states: Ticks): Design =>
  applyEdit(design, { type: 'set-states', states }).design;

/** The state matrix of a design, as a grid to confirm. */
export const statesQuestion = (id: string, designOf: (state: State) => Design): Question<Ticks> =>
  toggleGrid(id, {
    label: 'Situations',
    prompt: 'Which situations should each screen show?',
    hint: 'Each [x] becomes a page. A plain x is always built, and · does not apply.',
    help: 'This is the state matrix. Hover, focus, pressed and disabled are always built for every control, so they are not listed. As a flag, name only the screens to change: tools=default+empty,tool=default.',
    about: 'Which situations should each screen show? Name only those to change: tools=default+empty,tool=default',
    implied: true,
    grid: (state) => stateGrid(designOf(state)),
    default: (state) => Object.fromEntries(designOf(state).screens.map((screen) => [screen.id, screen.states])),
    panel(state, focus = '') {
      const design = designOf(state);
      const [row = '', column] = focus.split('=');
      const screen = findScreen(design, row);
      const shown = screen && possibleStates(screen).find((it) => it === column);
      return {
        ...wireframePanel(design, { viewports: state.get(VIEWPORTS), screen: row, state: shown }),
        noun: undefined,
      };
    },
  });
