import { vi } from 'vitest';

// For tests of what surrounds the audit: importing this file makes every page pass, with no browser started.

vi.mock('../../src/core/browser/find.ts', () => ({ findBrowsers: async () => [{ name: 'None' }] }));
vi.mock('../../src/core/browser/launch.ts', () => ({ launchBrowser: async () => ({ close: async () => {} }) }));
vi.mock('../../src/core/audit/audit.ts', async () => {
  const { CATEGORIES } = await import('../../src/core/audit/categories.ts');
  const checks = CATEGORIES.map((category) => ({ rule: category, category, ran: true }));
  const clean = { status: 'audited', findings: [], checks, metrics: [], transitions: [] };
  return {
    auditPages: vi.fn(async ({ pages }, { onPage }) => {
      for (const { path, label } of pages) onPage({ ...clean, path, label, rendered: { colors: [], fonts: [] } });
    }),
  };
});
