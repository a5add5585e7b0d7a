import type { BlockKind } from '../../design/blocks/kind.ts';
import { firstScreen, isPublic } from '../../design/lookup.ts';
import type { Scene, Staged } from '../../design/scene.ts';
import { familyOf, surfaceOf } from '../../design/surfaces.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { inRegion, rowsOf, widthOf } from '../wireframe/compose.ts';
import type { RenderOptions } from './options.ts';
import { ALL_SCREENS_PAGE, hrefFrom, pagePath } from './paths.ts';
import { STATE_LABELS } from './state-labels.ts';
import { makeUi } from './ui.ts';

/** What search engines and link previews show of a public page. */
function summaryOf({ design, screen, state, blocks }: Scene) {
  const words = (type: string): Record<string, string> | undefined =>
    blocks.find(({ block }) => block.type === type)?.content.text;
  const promise = screen === firstScreen(design) && state === 'default' && words('hero')?.title;
  const usual = [screen.title, state !== 'default' && `(${state})`, '·', design.name].filter(Boolean).join(' ');
  return {
    title: promise ? `${design.name} · ${promise}` : usual,
    description: isPublic(screen) && (words('hero')?.body || words('article')?.lead || `${design.name}: ${screen.job}`),
    socialImage: design.pictures?.[0] ?? design.logo,
  };
}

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
    chrome: family ? fillTemplate(`targets/${family}.html`, { ui, screen, surface, name: design.name }).trim() : '',
    file: (target: string): string => hrefFrom(path, target),
    ...Object.fromEntries(
      (['top', 'side', 'footer', 'bottom', 'notice', 'overlay'] as const).map((name) => [name, region(name)]),
    ),
    rows: rowsOf(main).map((row) =>
      row.map((block) => ({ html: draw(block), classes: classesOf(block), loads: Boolean(block.kind.loads) })),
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
