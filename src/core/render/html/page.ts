import type { BlockKind } from '../../design/blocks/kind.ts';
import type { Scene, Staged } from '../../design/scene.ts';
import { familyOf, surfaceOf } from '../../design/surfaces.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { SCENARIOS } from '../mocks/scenarios.ts';
import { inRegion, rowsOf, widthOf } from '../wireframe/compose.ts';
import type { RenderOptions } from './options.ts';
import { ALL_SCREENS_PAGE, hrefFrom, pagePath } from './paths.ts';
import { standInsFor } from './stand-ins.ts';
import { STATE_LABELS } from './state-labels.ts';
import { summaryOf } from './summary.ts';
import { makeUi } from './ui.ts';

const classesOf = (staged: Staged): string =>
  [
    `span-${widthOf(staged)}`,
    staged.block.wideOnly && 'wide-only',
    staged.block.accent && `accent-${staged.block.accent}`,
  ]
    .filter(Boolean)
    .join(' ');

export function renderPage(scene: Scene, options: RenderOptions): string {
  const { design, screen, state } = scene;
  const path = pagePath(design, { screen: screen.id, state });
  const ui = makeUi({ design, path, interactive: options.depth !== 'visual-only' });
  const draw = ({ kind, block, content, entity, loading }: Staged): string =>
    loading
      ? ui.part('skeleton', { shape: kind.loads, id: block.id })
      : fillTemplate(`blocks/${kind.type}.html`, { ...content, ui, id: block.id, entityId: entity.id }).trim();
  const region = (name: BlockKind['region']): string[] => inRegion(scene, name).map(draw);
  const main = inRegion(scene, 'main');
  const isFed = options.depth === 'data-fed';
  const standIns = isFed ? standInsFor(scene, options.voice, draw) : undefined;
  const family = familyOf(options.target);
  const surface = surfaceOf(options.target, screen);
  return fillTemplate('prototype/page.html', {
    ...options,
    ...summaryOf(scene),
    ui,
    screen,
    state,
    surface,
    family,
    scenarios: isFed && SCENARIOS,
    chrome: family ? fillTemplate(`targets/${family}.html`, { ui, screen, surface, name: design.name }).trim() : '',
    file: (target: string): string => hrefFrom(path, target),
    ...Object.fromEntries(
      (['top', 'side', 'footer', 'bottom', 'notice', 'overlay'] as const).map((name) => [name, region(name)]),
    ),
    rows: rowsOf(main).map((row) =>
      row.map((block) => ({
        html: draw(block),
        classes: classesOf(block),
        loads: Boolean(block.kind.loads),
        entityId: block.entity.id,
        standIns: standIns?.get(block),
      })),
    ),
    hasHeading: main.some(({ kind, loading }) => kind.isHeading && !loading),
    allScreens: ALL_SCREENS_PAGE,
    states: screen.states.map((each) => ({
      label: STATE_LABELS[each],
      current: each === state,
      path: pagePath(design, { screen: screen.id, state: each }),
    })),
  });
}
