import { rule } from '../../rule.ts';
import { faultFrom, flawsOf } from './flaws.ts';

export const breakpointGap = rule({
  id: 'breakpoint-gap',
  category: 'visual',
  severity: 'low',
  title: 'The layout is different for a few pixels',
  needs: ['layoutFlaws'],
  check: ({ layoutFlaws }) =>
    flawsOf(layoutFlaws, 'blip').map((flaw) =>
      faultFrom(
        flaw,
        `${flaw.name} is arranged as in neither a narrower nor a wider window: two media queries overlap, or leave a gap.`,
      ),
    ),
});
