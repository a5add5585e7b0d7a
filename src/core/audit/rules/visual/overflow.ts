import { rule } from '../../rule.ts';

export const overflow = rule({
  id: 'overflow',
  category: 'visual',
  severity: 'medium',
  title: 'Something runs off the side of the screen',
  needs: ['overflow'],
  layout: true,
  check: (facts) =>
    facts.overflow.map(({ selector, kind }) => ({ selector, detail: `${kind} reaches past the edge of the screen.` })),
});
