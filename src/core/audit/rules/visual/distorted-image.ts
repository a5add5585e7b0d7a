import { rule } from '../../rule.ts';
import { faultFrom, flawsOf } from './flaws.ts';

export const distortedImage = rule({
  id: 'distorted-image',
  category: 'visual',
  severity: 'low',
  title: 'A picture is out of proportion',
  needs: ['layoutFlaws'],
  check: ({ layoutFlaws }) =>
    flawsOf(layoutFlaws, 'distorted').map((flaw) =>
      faultFrom(flaw, `${flaw.name} is drawn too ${flaw.how} for its height.`),
    ),
});
