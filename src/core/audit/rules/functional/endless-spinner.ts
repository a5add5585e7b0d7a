import { rule } from '../../rule.ts';

export const endlessSpinner = rule({
  id: 'endless-spinner',
  category: 'functional',
  severity: 'high',
  title: 'Something never finishes loading',
  needs: ['screen'],
  check: ({ screen }) =>
    screen.spinners.slice(0, 1).map((selector) => ({
      selector,
      cause: selector,
      detail: 'It still shows that it is loading, long after the page has come to rest.',
    })),
});
