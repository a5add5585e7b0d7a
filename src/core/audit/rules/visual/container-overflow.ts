import { rule } from '../../rule.ts';
import { faultFrom, flawsOf } from './flaws.ts';

export const containerOverflow = rule({
  id: 'container-overflow',
  category: 'visual',
  severity: 'medium',
  title: 'Something spills out of its box',
  needs: ['layoutFlaws'],
  check: ({ layoutFlaws }) =>
    flawsOf(layoutFlaws, 'spill').map((flaw) => {
      const way = flaw.how === 'side' ? 'wide' : 'tall';
      return faultFrom(
        flaw,
        flaw.other
          ? `${flaw.name} sticks out of ${flaw.other}, which is not ${way} enough.`
          : `${flaw.name} is not ${way} enough for its text, which runs over the edge.`,
      );
    }),
});
