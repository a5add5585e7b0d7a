import type { BlockKind } from '../../design/blocks/kind.ts';
import type { Scene, Staged } from '../../design/scene.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { inRegion, rowsOf } from '../wireframe/compose.ts';
import type { RenderOptions } from './options.ts';
import { ALL_SCREENS_PAGE, hrefFrom, pagePath } from './paths.ts';
import { STATE_LABELS } from './state-labels.ts';
import { makeUi } from './ui.ts';

export function renderPage(scene: Scene, options: RenderOptions): string {
  const { design, screen, state } = scene;
  const path = pagePath(design, { screen: screen.id, state });
  const ui = makeUi({ design, path, interactive: options.depth !== 'visual-only' });
  const draw = ({ kind, block, content, entity, loading }: Staged): string =>
    loading
      ? ui.part('skeleton', { shape: kind.loads, id: block.id, width: kind.width })
      : fillTemplate(`blocks/${kind.type}.html`, { ...content, ui, id: block.id, entityId: entity.id }).trim();
  const region = (name: BlockKind['region']): string[] => inRegion(scene, name).map(draw);
  const main = inRegion(scene, 'main');
  return fillTemplate('prototype/page.html', {
    ...options,
    ui,
    screen,
    state,
    title: [screen.title, state !== 'default' && `(${state})`, '·', design.name].filter(Boolean).join(' '),
    file: (target: string): string => hrefFrom(path, target),
    top: region('top'),
    side: region('side'),
    bottom: region('bottom'),
    overlay: region('overlay'),
    rows: rowsOf(main).map((row) => row.map((block) => ({ html: draw(block), width: block.kind.width ?? 'full' }))),
    hasHeading: main.some(({ kind }) => kind.isHeading),
    allScreens: ALL_SCREENS_PAGE,
    states: screen.states.map((each) => ({
      label: STATE_LABELS[each],
      current: each === state,
      path: pagePath(design, { screen: screen.id, state: each }),
    })),
  });
}
