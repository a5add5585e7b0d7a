import type { Panel } from '../engine/panel.ts';
import type { State } from '../engine/steps.ts';
import { wireframePanel } from '../parts/wireframe.ts';
import { DRAFT, VIEWPORTS } from './shared.ts';

/** The product as it would be if every later question took its default. */
export function sketchPanel(state: State): Panel | undefined {
  const design = state.find(DRAFT);
  return design && wireframePanel(design, { viewports: state.get(VIEWPORTS) });
}
