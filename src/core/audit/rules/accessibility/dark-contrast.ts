import { rule } from '../../rule.ts';
import { faultFrom } from './axe.ts';

export const darkContrast = rule({
  id: 'dark-contrast',
  category: 'accessibility',
  severity: 'medium',
  title: 'Text is hard to read in the dark theme',
  needs: ['violations', 'darkViolations'],
  check: ({ violations, darkViolations }) =>
    darkViolations
      .filter((dark) => !violations.some((light) => light.id === dark.id && light.colors === dark.colors))
      .map(faultFrom)
      .map(({ selector, cause, detail, wcag }) => ({ selector, cause, detail, wcag })),
});
