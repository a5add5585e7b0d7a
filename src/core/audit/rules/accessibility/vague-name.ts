import { rule } from '../../rule.ts';
import { advise } from './advice.ts';

export const vagueName = rule({
  id: 'vague-name',
  category: 'accessibility',
  severity: 'low',
  title: 'A name does not say what it is for',
  needs: ['names'],
  check: ({ names }) =>
    advise(names, {
      page: (title) => ({
        title: "The page's title is a placeholder",
        detail: `"${title}" does not tell this page from any other. Name its subject in <title>.`,
        wcag: ['2.4.2'],
        severity: 'medium',
      }),
      frame: (title) => ({
        title: "A frame's title does not describe it",
        detail: `"${title}" could be any frame. Say what this one holds.`,
      }),
      'same-frame': (title) => ({
        title: 'Different frames have the same title',
        detail: `Two frames are called "${title}". Name each for what it holds.`,
      }),
      button: (name) => ({
        title: 'A button does not say what it does',
        detail: `"${name}" is all that this button says. Name its action, in its text or an aria-label.`,
      }),
      abbreviation: (short) => ({
        title: 'An abbreviation is not explained',
        detail: `"${short}" is marked as an abbreviation but never spelled out. Do so where it first appears.`,
      }),
    }),
});
