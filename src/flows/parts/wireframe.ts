import type { Viewport } from '../../core/audit/plan.ts';
import { sceneOf } from '../../core/design/scene.ts';
import type { Design, Screen, ScreenState } from '../../core/design/schema.ts';
import type { Note } from '../../core/design/wire.ts';
import { PHONE_WIDTH } from '../../core/prototype/viewports.ts';
import { drawWireframe } from '../../core/render/wireframe/index.ts';
import { superscript } from '../../core/render/wireframe/notes.ts';
import type { VoiceGuide } from '../../core/system/voices.ts';
import { hang, type Line, line } from '../../core/text/lines.ts';
import type { Panel, PanelPage } from '../engine/panel.ts';

export interface WireframeView {
  viewports: readonly Viewport[];
  /** The screen to show first. */
  screen?: string;
  state?: ScreenState;
  voice?: VoiceGuide;
}

const noteLines = ({ control, does }: Note, index: number, width: number): Line[] =>
  hang(
    line(`${superscript(index + 1)} `, 'muted'),
    `${control}: ${does.charAt(0).toLowerCase()}${does.slice(1)}`,
    width,
    'muted',
  );

export function screenPage(design: Design, screen: Screen, state: ScreenState, voice?: VoiceGuide): PanelPage {
  return {
    title: state === 'default' ? screen.title : `${screen.title}, ${state}`,
    hasViews: true,
    draw({ width, height, phone }) {
      const scene = sceneOf(design, screen, state, voice);
      const { lines, notes } = drawWireframe(scene, { width, phone, roomy: true, numbered: true });
      const legend = notes.flatMap((note, index) => noteLines(note, index, width));
      // The fullest drawing that fits: with its notes, with room between the blocks, or packed.
      if (notes.length && lines.length + legend.length < height)
        return [...lines, line('╌'.repeat(width), 'muted'), ...legend];
      return drawWireframe(scene, { width, phone, roomy: lines.length <= height }).lines;
    },
  };
}

export function viewsOf(viewports: readonly Viewport[]): Pick<Panel, 'view' | 'widths'> {
  const widths = viewports.map(({ width }) => width);
  const desktop = widths.find((width) => width >= PHONE_WIDTH);
  return {
    view: desktop ? 'desktop' : 'phone',
    widths: { phone: widths.find((width) => width < PHONE_WIDTH), desktop },
  };
}

export function wireframePanel(design: Design, { viewports, screen, state = 'default', voice }: WireframeView): Panel {
  return {
    noun: 'screens',
    ...viewsOf(viewports),
    start: Math.max(
      0,
      design.screens.findIndex(({ id }) => id === screen),
    ),
    pages: design.screens.map((it) => screenPage(design, it, it.id === screen ? state : 'default', voice)),
  };
}
