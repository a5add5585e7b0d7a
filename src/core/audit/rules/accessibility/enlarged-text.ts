import type { RangedFlaw } from '../../gather/layout/facts.ts';
import { rule } from '../../rule.ts';
import { faultFrom, flawsOf } from '../visual/flaws.ts';

/** Text that only wraps, spills over an edge or needs scrolling can still be read. */
function lossFrom({ kind, how, name, other }: RangedFlaw): string | undefined {
  if (kind === 'clipped') return `${name} cuts off part of its text`;
  if (kind === 'off-screen' && how === 'cut') return `${name} is cut off by the edge of the screen`;
  if (kind === 'collision' && how === 'texts') return `${name} overlaps ${other}`;
  return how === 'hidden' ? `${name} goes behind ${other}` : undefined;
}

export const enlargedText = rule({
  id: 'enlarged-text',
  category: 'accessibility',
  severity: 'medium',
  title: 'Text is lost when it is enlarged',
  needs: ['enlargedFlaws'],
  check: ({ enlargedFlaws }) =>
    (['clipped', 'off-screen', 'collision', 'covered'] as const)
      .flatMap((kind) => flawsOf(enlargedFlaws.filter(lossFrom), kind))
      .map((flaw) => ({ ...faultFrom(flaw, `With text at 200%, ${lossFrom(flaw)}.`), wcag: ['1.4.4'] })),
});
