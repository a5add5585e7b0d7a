import { CATEGORIES } from '../../../../src/core/audit/categories.ts';
import { writeReports } from '../../../../src/core/audit/report/write.ts';
import { openWorkspace } from '../../../../src/core/workspace/workspace.ts';
import { folder } from '../../../support/folders.ts';

const PIXEL = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';

/** A picture that browsers show, told from others by what follows its end. */
export const picture = (mark = '') => Buffer.concat([Buffer.from(PIXEL, 'base64'), Buffer.from(mark)]);

export const finding = (cause, more = {}) => ({
  ...{ rule: 'overflow', category: 'visual', severity: 'medium', wcag: [] },
  ...{ cause, title: `Title of ${cause}`, detail: `Detail of ${cause}.`, ...more },
});

export const page = (url, findings = [], more = {}) => ({
  ...{ url, status: 'audited', checked: [...CATEGORIES], crashes: [], actions: 0, held: [] },
  ...{ findings: findings.map((it) => ({ url, ...it })), ...more },
});

export const audit = (pages, { scope = {}, ...more } = {}) => ({
  ...{ version: 1, url: 'https://shop.example.com/', durationMs: 4200, framework: null, notes: [], pages },
  startedAt: at(1),
  scope: {
    ...{ reach: 'crawl', maxPages: 200, samples: 3, categories: [...CATEGORIES] },
    ...{ interact: true, allowWrites: false, offline: false, ...scope },
  },
  ...more,
});

/** An hour of 12 March 2025, by this computer's clock. */
export const at = (hour) => new Date(2025, 2, 12, hour).toISOString();
export const NAME = 'qa-report-shop-example-com-2025-03-12';

export function project(files = {}) {
  const workspace = openWorkspace(folder(files));
  const write = (audit, more = {}) => writeReports({ workspace, audit, pictureDirs: [], ...more });
  return { workspace, root: workspace.root, write };
}
