import { readFileSync } from 'node:fs';
import type { BlockKind } from '../../design/blocks/kind.ts';
import { type Scene, type Staged, sceneOf } from '../../design/scene.ts';
import type { Design, Screen } from '../../design/schema.ts';
import type { Note, Wire } from '../../design/wire.ts';
import { dependencyFile } from '../../workspace/installation.ts';
import { fillTemplate, readTemplate } from '../../workspace/templates.ts';
import { STATE_LABELS } from '../html/state-labels.ts';
import { blockWire, inRegion, rowsOf, viewOf, widthOf } from '../wireframe/compose.ts';

const FONT = '@fontsource/patrick-hand';
const SUBSETS = ['latin', 'latin-ext'];

function markerFaces(): { data: string; range: string }[] {
  const read = (path: string): Buffer => readFileSync(dependencyFile(`${FONT}/${path}`));
  const ranges = JSON.parse(read('unicode.json').toString());
  return SUBSETS.map((subset) => ({
    data: read(`files/patrick-hand-${subset}-400-normal.woff2`).toString('base64'),
    range: ranges[subset],
  }));
}

/** One view of one page. With `notes`, its controls are numbered and their notes collected there. */
function drawView(whole: Scene, phone: boolean, notes?: Note[]): string {
  const scene = viewOf(whole, phone);
  const mark = (note: Note | undefined): number | undefined => note && notes?.push(note);
  const draw = (wire: Wire): string => fillTemplate('sketch/wire.html', { wire, draw, mark }).replace(/\n\s*/g, '');
  const prefix = [scene.screen.id, phone && 'phone', scene.state !== 'default' && scene.state]
    .filter(Boolean)
    .join('--');
  const region = (staged: Staged) => ({
    id: `${prefix}--${staged.block.id}`,
    width: widthOf(staged),
    html: draw(blockWire(staged, phone)),
  });
  const regions = (name: BlockKind['region']) => inRegion(scene, name).map(region);
  // In the order of the terminal's drawing, so that the numbers are the same there.
  const [top, side, notice] = [regions('top'), regions('side'), regions('notice')];
  const overlay = inRegion(scene, 'overlay');
  const rows = rowsOf(inRegion(scene, 'main'))
    .slice(0, overlay.length ? 1 : undefined)
    .map((row) => row.map(region));
  return fillTemplate('sketch/view.html', {
    top: phone ? [...top, ...side] : top,
    side: phone ? [] : side,
    rows: [...notice.map((it) => [it]), ...rows],
    overlay: overlay.map(region),
    bottom: [...(overlay.length ? [] : regions('footer')), ...regions('bottom')],
  });
}

function sheetOf(design: Design, screen: Screen) {
  const notes: Note[] = [];
  const usual = sceneOf(design, screen, 'default');
  return {
    ...screen,
    desktop: drawView(usual, false, notes),
    phone: drawView(usual, true),
    notes,
    others: screen.states
      .filter((state) => state !== 'default')
      .map((state) => ({ label: STATE_LABELS[state], html: drawView(sceneOf(design, screen, state), true) })),
  };
}

/** One hand-drawn page, with a tab for each screen. It loads nothing, and has no script. */
export const renderSketch = (design: Design, screens: readonly Screen[]): string =>
  fillTemplate('sketch/page.html', {
    name: design.name,
    faces: markerFaces(),
    css: readTemplate('sketch/sketch.css'),
    sheets: screens.map((screen) => sheetOf(design, screen)),
  });
