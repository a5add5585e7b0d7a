import { rule } from '../../rule.ts';
import { faultFrom, flawsOf } from './flaws.ts';

export const coveredControl = rule({
  id: 'covered-control',
  category: 'visual',
  severity: 'high',
  title: 'A control is covered',
  needs: ['layoutFlaws'],
  check: ({ layoutFlaws }) =>
    flawsOf(layoutFlaws, 'covered').map((flaw) => {
      const cover = flaw.how === 'hidden' ? 'is hidden behind' : 'lies under a clear part of';
      return faultFrom(flaw, `${flaw.name} ${cover} ${flaw.other}, which takes the click instead.`);
    }),
});
