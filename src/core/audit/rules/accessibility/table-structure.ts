import { rule } from '../../rule.ts';
import { advise } from './advice.ts';

export const tableStructure = rule({
  id: 'table-structure',
  category: 'accessibility',
  severity: 'low',
  title: 'A table is hard to follow with a screen reader',
  needs: ['tables'],
  check: ({ tables }) =>
    advise(tables, {
      'no-headers': () => ({
        title: 'A data table has no headers',
        detail: 'Nothing says what its rows or columns hold. Add <th> cells.',
        cause: 'headers',
      }),
      'styled-headers': () => ({
        title: 'A data table has no headers',
        detail: 'Its first row only looks like headers. Make those cells <th>.',
        cause: 'headers',
        wcag: ['1.3.1'],
        severity: 'medium',
      }),
      'only-headers': () => ({
        title: 'A table has only headers',
        detail: 'Every cell is a <th>. Use <td> for the data.',
        wcag: ['1.3.1'],
      }),
      'no-scope': () => ({
        title: "A table's headers do not say what they head",
        detail: 'It has headers on several sides or levels. Give each a scope, or give the cells headers=.',
      }),
      'no-caption': () => ({
        title: 'A table has no caption',
        detail: 'Nothing names this table. Add a <caption>.',
      }),
      uneven: (range) => ({
        title: "A table's rows differ in length",
        detail: `Its rows have ${range} columns, so cells may get the wrong header. Fill or span the gaps.`,
      }),
      nested: () => ({
        title: 'A table is inside a data table',
        detail: 'Screen readers lose their place in nested tables. Split them, or flatten them into one.',
      }),
      layout: () => ({
        title: 'A table is used for layout',
        detail: 'It is announced as data. Lay it out with CSS, or give it role="presentation".',
      }),
      'layout-with-headers': () => ({
        title: 'A layout table is marked up as data',
        detail: 'It only lays things out, yet has <th>, a caption or a summary. Remove those.',
        wcag: ['1.3.1'],
      }),
    }),
});
