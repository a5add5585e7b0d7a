import type { Design } from '../../core/design/schema.ts';
import { TARGETS } from '../../core/prototype/targets.ts';
import type { Panel } from '../engine/panel.ts';
import type { Source, State } from '../engine/steps.ts';
import { wireframePanel } from '../parts/wireframe.ts';

/** The design before this run's answers about one screen, and after them. */
export const BASE: Source<Design> = { id: 'base' };
export const FINISHED: Source<Design> = { id: 'finished' };
export const SCREEN: Source<string> = { id: 'screen' };

export const panel = (state: State): Panel =>
  wireframePanel(state.get(FINISHED), { viewports: TARGETS.web.defaults, screen: state.get(SCREEN) });
