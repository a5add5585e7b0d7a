import { blockKind } from '../design/blocks/index.ts';
import { sceneOf } from '../design/scene.ts';
import type { Design, Screen, ScreenState } from '../design/schema.ts';
import { drawWireframe } from '../render/wireframe/index.ts';
import { BOX_EDGES, box, plainText } from '../text/lines.ts';
import { fillTemplate } from '../workspace/templates.ts';
import { checklistOf, emptyStateOf, errorsOf, responsiveOf } from './facts.ts';

const DESKTOP_COLUMNS = 88;
const PHONE_COLUMNS = 38;

function drawing(design: Design, screen: Screen, state: ScreenState, phone: boolean) {
  const width = phone ? PHONE_COLUMNS : DESKTOP_COLUMNS;
  const numbered = state === 'default' && !phone;
  const { lines, notes } = drawWireframe(sceneOf(design, screen, state), {
    width: width - BOX_EDGES,
    phone,
    roomy: true,
    numbered,
  });
  // Every row begins with a border, so no text in it can close the code fence.
  return { text: box(lines, width).map(plainText).join('\n'), notes };
}

function sectionOf(design: Design, screen: Screen) {
  const [empty, errors] = [emptyStateOf(design, screen), errorsOf(design, screen)];
  return {
    ...screen,
    elements: screen.blocks.map(({ type }) => blockKind(type)),
    desktop: drawing(design, screen, 'default', false),
    phone: drawing(design, screen, 'default', true).text,
    empty: empty && { body: empty.body, drawing: drawing(design, screen, 'empty', false).text },
    errors,
    responsive: responsiveOf(screen),
    checklist: checklistOf(design, screen),
  };
}

export const renderSpec = (design: Design, screens: readonly Screen[]): string =>
  fillTemplate('wireframe/spec.md', { name: design.name, screens: screens.map((screen) => sectionOf(design, screen)) });
