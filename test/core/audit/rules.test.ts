import { describe, expect, it } from 'vitest';
import { exception } from '../../../src/core/audit/rules/console/exception.ts';
import { fillerText } from '../../../src/core/audit/rules/content/filler-text.ts';
import { layoutShift } from '../../../src/core/audit/rules/performance/layout-shift.ts';
import { manyRequests } from '../../../src/core/audit/rules/performance/many-requests.ts';
import { slowLoad } from '../../../src/core/audit/rules/performance/slow-load.ts';
import { smallTarget } from '../../../src/core/audit/rules/ux/small-target.ts';

const baseUrl = 'http://127.0.0.1:4000/';
const whole = { plan: { baseUrl, minTargetSize: 44 }, page: { path: 'a.html', label: 'Tools' } };

describe('filler-text', () => {
  const check = (text) => fillerText.check({ texts: [{ selector: 'p', text }] }, whole);

  it.each([
    'Lorem ipsum dolor',
    'Item 1',
    'Card title 2',
    'TODO: write this',
    'Hello, undefined',
    'Total: $NaN',
    'Owner: [object Object]',
    'Due Invalid Date',
    'null',
    'Hello {{ user.name }}',
    '<%= it.title %>',
  ])('reports %s', (text) => expect(check(text)).toHaveLength(1));

  it.each([
    'To do',
    'Todo list',
    'Room 1',
    'Item 1 of 5',
    'Nancy baked naan',
    'The scope is undefined',
    'Null and void',
  ])('accepts %s', (text) => expect(check(text)).toEqual([]));
});

describe('load metrics', () => {
  const atLimits = {
    loadMs: 3000,
    lcpMs: 2500,
    cls: 0.1,
    requests: 50,
    durations: [{ url: `${baseUrl}a.js`, ms: 3000 }],
  };
  const details = (change) =>
    [slowLoad, layoutShift, manyRequests]
      .flatMap((rule) => rule.check({ load: { ...atLimits, ...change } }, whole))
      .map(({ detail }) => detail);

  it('accepts a page that is just at the limits', () => expect(details({})).toEqual([]));

  it.each([
    [{ loadMs: 3001 }, /3 seconds to load/],
    [{ lcpMs: 2501 }, /main content/],
    [{ cls: 0.11 }, /layout shift/],
    [{ requests: 51 }, /50 requests/],
    [{ loadMs: 4000, lcpMs: 4000, durations: [{ url: `${baseUrl}a.js?t=1`, ms: 3900 }] }, /^\/a\.js takes/],
  ])('reports %j once', (change, detail) => expect(details(change)).toEqual([expect.stringMatching(detail)]));
});

it('keeps ports, times and random numbers out of a message', () => {
  const text = `Error: ${baseUrl}a.json failed at 2031-01-02T03:04:05.678Z (0.8312345)\n  at line 3`;
  expect(exception.check({ errors: [{ text, thrown: true }] }, whole)).toEqual([
    { detail: 'Error: /a.json failed at … (…)' },
  ]);
});

it('cites WCAG only for a small target that is also crowded', () => {
  const target = (selector, x, size) => ({
    selector,
    kind: selector,
    name: '',
    areas: [{ x, y: 0, width: size, height: size }],
  });
  const targets = [target('a', 0, 16), target('b', 18, 16), target('alone', 200, 16), target('big', 400, 43.99)];
  expect(smallTarget.check({ targets }, whole).map(({ selector, wcag }) => [selector, wcag])).toEqual([
    ['a', ['2.5.8']],
    ['b', ['2.5.8']],
    ['alone', undefined],
  ]);
});
