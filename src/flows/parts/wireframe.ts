import type { Viewport } from '../../core/audit/plan.ts';
import { sceneOf } from '../../core/design/scene.ts';
import type { Design, Screen, ScreenState } from '../../core/design/schema.ts';
import { PHONE_WIDTH } from '../../core/prototype/viewports.ts';
import { drawWireframe } from '../../core/render/wireframe/index.ts';
import type { VoiceGuide } from '../../core/system/voices.ts';
import type { Panel, PanelPage } from '../engine/panel.ts';

export interface WireframeView {
  viewports: readonly Viewport[];
  /** The screen to show first. */
  screen?: string;
  state?: ScreenState;
  voice?: VoiceGuide;
}

export function screenPage(design: Design, screen: Screen, state: ScreenState, voice?: VoiceGuide): PanelPage {
  return {
    title: state === 'default' ? screen.title : `${screen.title}, ${state}`,
    hasViews: true,
    draw({ width, height, phone }) {
      const scene = sceneOf(design, screen, state, voice);
      const roomy = drawWireframe(scene, { width, phone, roomy: true }).lines;
      return roomy.length <= height ? roomy : drawWireframe(scene, { width, phone }).lines;
    },
  };
}

export const firstView = (viewports: readonly Viewport[]): Panel['view'] =>
  viewports.every(({ width }) => width < PHONE_WIDTH) ? 'phone' : 'desktop';

export function wireframePanel(design: Design, { viewports, screen, state = 'default', voice }: WireframeView): Panel {
  return {
    noun: 'screens',
    view: firstView(viewports),
    start: Math.max(
      0,
      design.screens.findIndex(({ id }) => id === screen),
    ),
    pages: design.screens.map((it) => screenPage(design, it, it.id === screen ? state : 'default', voice)),
  };
}
