import { rule } from '../../rule.ts';

export const blankScreen = rule({
  id: 'blank-screen',
  category: 'functional',
  severity: 'critical',
  title: 'A page is blank',
  needs: ['screen'],
  check: ({ screen: { blankAt, letters, spinners } }, { page }) =>
    blankAt && spinners.length === 0
      ? [
          {
            selector: blankAt,
            cause: page.path,
            severity: letters ? 'high' : 'critical',
            detail: `${page.label} shows nothing where its content should be.`,
          },
        ]
      : [],
});
