import { rule } from '../../rule.ts';
import { faultFrom, flawsOf } from './flaws.ts';

const OUTCOMES: Record<string, string> = {
  box: 'reaches past the edge of the screen, so the page scrolls sideways',
  text: 'has a line that does not wrap, so the page scrolls sideways',
  blank: 'reaches past the edge of the screen, so the page scrolls sideways to an empty strip',
  cut: 'is cut off by the edge of the screen, and scrolling does not bring it into view',
};

export const viewportOverflow = rule({
  id: 'viewport-overflow',
  category: 'visual',
  severity: 'medium',
  title: 'Something runs off the side of the screen',
  needs: ['layoutFlaws'],
  check: ({ layoutFlaws }) =>
    flawsOf(layoutFlaws, 'off-screen').map((flaw) => ({
      ...faultFrom(flaw, `${flaw.name} ${OUTCOMES[flaw.how]}.`),
      ...(flaw.how === 'blank' && { severity: 'low' }),
    })),
});
