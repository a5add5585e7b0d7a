import { BLOCK_KINDS } from '../../design/blocks/index.ts';
import { blocksOf, sceneOf } from '../../design/scene.ts';
import type { Design } from '../../design/schema.ts';
import { wordingList } from '../../design/wording.ts';
import type { Files } from '../../workspace/generated.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { renderMocks } from '../mocks/index.ts';
import type { RenderOptions } from './options.ts';
import { renderPage } from './page.ts';
import { ALL_SCREENS_PAGE, hrefFrom, pagePath } from './paths.ts';
import { renderScripts } from './scripts.ts';
import { STATE_LABELS } from './state-labels.ts';
import { renderStyles } from './styles.ts';

function renderAllScreens(design: Design, options: RenderOptions): string {
  const screens = design.screens.map((screen) => ({
    ...screen,
    pages: screen.states.map((state) => ({
      label: STATE_LABELS[state],
      href: hrefFrom(ALL_SCREENS_PAGE, pagePath(design, { screen: screen.id, state })),
    })),
  }));
  return fillTemplate('prototype/all-screens.html', { ...options, name: design.name, screens });
}

/** Every file of a prototype that follows from its design. The same input gives the same bytes. */
export function renderPrototype(design: Design, options: RenderOptions): Files {
  const pages = design.screens.flatMap((screen) =>
    screen.states.map((state) => [
      pagePath(design, { screen: screen.id, state }),
      renderPage(sceneOf(design, screen, state, options.voice), options),
    ]),
  );
  const used = new Set(design.screens.flatMap(blocksOf).map(({ type }) => type));
  const isFed = options.depth === 'data-fed';
  if (isFed) used.add('empty-state');
  const kinds = BLOCK_KINDS.filter(({ type }) => used.has(type));
  const copy = design.screens.map((screen) => ({
    title: screen.title,
    entries: wordingList(design, screen, options.voice),
  }));
  return {
    ...renderStyles(design, kinds, options),
    ...(options.depth !== 'visual-only' && renderScripts(design, kinds, isFed)),
    ...(isFed && renderMocks(design)),
    ...Object.fromEntries(pages),
    [ALL_SCREENS_PAGE]: renderAllScreens(design, options),
    'content/copy.md': fillTemplate('prototype/copy.md', { name: design.name, screens: copy }),
  };
}
