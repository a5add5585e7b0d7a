import { rule } from '../../rule.ts';
import { advise } from './advice.ts';

export const fakeStructure = rule({
  id: 'fake-structure',
  category: 'accessibility',
  severity: 'low',
  title: 'Structure is drawn but not marked up',
  needs: ['outline'],
  check: ({ outline }) =>
    advise(outline, {
      'fake-heading': (text) => ({
        title: 'Text looks like a heading but is not one',
        detail: `"${text}" is only styled as a heading, so nobody can jump to it. Use <h2> to <h6>.`,
        wcag: ['1.3.1'],
      }),
      'no-headings': () => ({
        title: 'A long page has no headings',
        detail: 'There is no way to skim this page or jump through it. Divide it with headings.',
      }),
      'fake-list': (line) => ({
        title: 'Text looks like a list but is not one',
        detail: `"${line}" begins a list of typed bullets or numbers. Use <ul> or <ol>.`,
        wcag: ['1.3.1'],
      }),
      spacing: (what) => ({
        title: 'Empty markup is used as spacing',
        detail: `${what} may be read out as "blank". Remove it, and make space with a margin.`,
      }),
    }),
});
