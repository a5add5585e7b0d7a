import type { Viewport } from '../../plan.ts';
import { readOverflow } from '../in-page/overflow.ts';
import type { Tab } from '../tab.ts';
import type { LayoutFacts } from './facts.ts';

export async function gatherLayout(
  tab: Tab,
  viewport: Viewport,
  wanted: { visual: boolean; enlarged: boolean },
): Promise<Partial<LayoutFacts>> {
  if (!wanted.visual) return {};
  await tab.resize({ width: 320, height: viewport.height });
  const places = await tab.run(readOverflow);
  await tab.resize(viewport);
  return {
    layoutFlaws: places.map(({ selector, kind }) => ({
      ...{ selector, family: kind, name: kind },
      kind: 'off-screen',
      how: 'scrolls',
      widths: [320, 320],
    })),
  };
}
