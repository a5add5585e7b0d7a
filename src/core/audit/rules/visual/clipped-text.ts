import { rule } from '../../rule.ts';
import { faultFrom, flawsOf } from './flaws.ts';

export const clippedText = rule({
  id: 'clipped-text',
  category: 'visual',
  severity: 'medium',
  title: 'Text is cut off',
  needs: ['layoutFlaws'],
  check: ({ layoutFlaws }) =>
    flawsOf(layoutFlaws, 'clipped').map((flaw) =>
      faultFrom(
        flaw,
        `${flaw.name} is not ${flaw.how === 'side' ? 'wide' : 'tall'} enough for its text, and hides part of it.`,
      ),
    ),
});
