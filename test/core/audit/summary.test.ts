import { describe, expect, it } from 'vitest';
import { CATEGORIES } from '../../../src/core/audit/categories.ts';
import { layoutShift, withoutFontSwaps } from '../../../src/core/audit/gather/metrics.ts';
import { failedPage, judgePage } from '../../../src/core/audit/judge.ts';
import { rawValueFindings } from '../../../src/core/audit/raw-values.ts';
import { summarise } from '../../../src/core/audit/summary.ts';
import { lintCss } from '../../../src/core/tokens/lint/css.ts';

const finding = (category, cause, more = {}) => ({
  ...{ rule: 'rule', category, severity: 'medium', title: 'Title', detail: 'Detail', cause, wcag: [], url: '/a.html' },
  ...more,
});
const checks = CATEGORIES.map((category) => ({ rule: category, category, ran: true }));
const page = (findings = [], more = {}) => ({ path: 'a.html', status: 'audited', findings, checks, ...more });
const several = (category, amount) => Array.from({ length: amount }, (_, n) => finding(category, `${category} ${n}`));
const plan = { baseUrl: 'http://127.0.0.1:4000/' };
const planned = { path: 'b.html', label: 'B', transitions: [] };

describe('scores', () => {
  it.each([
    ['console', 0, 100],
    ['console', 3, 70],
    ['console', 4, 40],
    ['console', 10, 40],
    ['console', 11, 10],
    ['links', 2, 70],
    ['links', 7, 0],
    ['ux', 2, 84],
  ])('%s with %i issues is %i', (category, amount, score) => {
    expect(summarise([page(several(category, amount))]).categoryScores[category]).toBe(score);
  });

  it('deducts by severity and weighs the categories', () => {
    const findings = ['low', 'critical', 'medium', 'high'].map((severity) =>
      finding('functional', severity, { severity }),
    );
    const summary = summarise([page(findings)]);
    expect(summary).toMatchObject({ healthScore: 90, partial: false, categoryScores: { functional: 49 } });
    expect(summary.issues.map(({ id, severity }) => `${id} ${severity}`)).toEqual([
      'ISSUE-001 critical',
      'ISSUE-002 high',
      'ISSUE-003 medium',
      'ISSUE-004 low',
    ]);
  });

  it('leaves out a category whose check crashed on any page', () => {
    const crashed = page([], { checks: [...checks, { rule: 'axe', category: 'accessibility', ran: false }] });
    const summary = summarise([page(several('console', 1)), crashed]);
    expect(summary).toMatchObject({ healthScore: 95, partial: true, categoryScores: { accessibility: null } });
  });

  it('counts a failed page as an issue, and gives no score when no page was audited', () => {
    const failed = failedPage(planned, 'It did not answer in time.', plan);
    expect(summarise([page(), failed])).toMatchObject({ partial: true, categoryScores: { functional: 75 } });
    expect(summarise([failed])).toMatchObject({ healthScore: null, pages: [{ url: '/b.html', status: 'failed' }] });
    expect(summarise([])).toMatchObject({ healthScore: null, partial: true });
  });

  it('takes raw values as visual issues, one for each value', () => {
    const extra = rawValueFindings(lintCss('a { color: #C33 }\nb { color: #c33; top: 3px }', 'styles/pages.css'));
    const { categoryScores, issues } = summarise([page()], extra);
    expect(categoryScores.visual).toBe(89);
    expect(issues[0]).toMatchObject({
      rule: 'raw-value',
      occurrences: [{ url: '/styles/pages.css', line: 1 }, { line: 2 }],
    });
  });
});

it('merges one cause across pages, in whichever order they finish', () => {
  const a = page([
    finding('visual', 'footer', { widths: [375, 375] }),
    finding('visual', 'footer', { widths: [768, 768] }),
  ]);
  const b = page([finding('visual', 'footer', { url: '/b.html' }), finding('ux', 'other', { severity: 'high' })]);
  const { issues } = summarise([a, b]);
  expect(issues[1].occurrences).toEqual([{ url: '/a.html', widths: [375, 768] }, { url: '/b.html' }]);
  expect(summarise([b, a]).issues).toEqual(issues);
  expect(summarise([a]).issues[0].fingerprint).toBe(issues[1].fingerprint);
});

it('records a rule that throws, or lacks its facts, as not run', () => {
  const views = [{ viewport: { name: 'phone' }, facts: { texts: [] }, crashes: { images: 'No images today' } }];
  const rules = [
    { id: 'fine', category: 'content', needs: ['texts'], check: () => [] },
    { id: 'starved', category: 'visual', needs: ['images'], check: () => [] },
    { id: 'broken', category: 'ux', needs: [], check: ({ nothing }) => nothing.at.all },
  ];
  const result = judgePage({ plan, page: planned, views }, rules);
  expect(result.checks).toMatchObject([{ ran: true }, { ran: false, error: 'No images today' }, { ran: false }]);
  expect(summarise([result]).categoryScores).toMatchObject({ content: 100, visual: null, ux: null, links: null });
});

it('takes the worst burst of layout shifts, not their total', () => {
  const shifts = [
    { at: 0, value: 0.25 },
    { at: 500, value: 0.25 },
    { at: 2000, value: 0.375 },
  ];
  expect(layoutShift(shifts)).toBe(0.5);
});

it('leaves out the shift of a quick font, but no other', () => {
  const shifts = [{ at: 120 }, { at: 150 }, { at: 620 }, { at: 2020 }];
  const requests = [
    { url: 'quick', ms: 50, endedAt: 100 },
    { url: 'picture', ms: 50, endedAt: 600 },
    { url: 'slow', ms: 1900, endedAt: 2000 },
  ];
  expect(withoutFontSwaps({ shifts, requests }, ['quick', 'slow'])).toEqual(shifts.slice(1));
});
