import { CATEGORIES } from '../../../src/core/audit/categories.ts';
import { issuesFrom } from '../../../src/core/audit/issues.ts';
import { auditSite } from '../../../src/core/audit/site/audit.ts';
import { folder } from '../../support/folders.ts';

export const SCOPE = {
  reach: 'crawl',
  maxPages: 200,
  samples: 5,
  categories: [...CATEGORIES],
  interact: false,
  allowWrites: false,
  offline: true,
};

/** Audits a site. Options that belong to the scope go there, and `pages` makes it a list. */
export async function qa(target, { pages, workDir = folder(), ...options } = {}) {
  const inScope = Object.entries(options).filter(([name]) => name in SCOPE || name === 'shard');
  const scope = { ...SCOPE, ...(pages && { reach: 'list' }), ...Object.fromEntries(inScope) };
  const audit = await auditSite({ target, pages, scope }, { workDir, ...options });
  const issues = issuesFrom(audit.pages.flatMap(({ findings }) => findings));
  const found = issues.flatMap(({ rule, occurrences }) =>
    occurrences.map(({ selector }) => [rule, selector].filter(Boolean).join(' ')),
  );
  const listed = audit.pages.map(({ url, status }) => (status === 'audited' ? url : `${url} ${status}`));
  return { ...audit, audit, issues, found: found.sort(), listed, workDir };
}
