import { rule } from '../../rule.ts';
import { faultFrom, flawsOf } from './flaws.ts';

export const wrappedItem = rule({
  id: 'wrapped-item',
  category: 'visual',
  severity: 'low',
  title: 'The last item of a row drops to a line of its own',
  needs: ['layoutFlaws'],
  check: ({ layoutFlaws }) =>
    flawsOf(layoutFlaws, 'wrapped').map((flaw) =>
      faultFrom(flaw, `${flaw.name} does not fit beside the others in its row, and stands alone under them.`),
    ),
});
