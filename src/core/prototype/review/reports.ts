import { join } from 'node:path';
import { CATEGORY_LABELS } from '../../audit/categories.ts';
import { DESCRIPTION_LENGTH, MAX_TITLE_LENGTH } from '../../audit/source/seo-limits.ts';
import { writeGenerated } from '../../workspace/generated.ts';
import { toJson } from '../../workspace/json.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { REVIEW_FILE, REVIEWS_FOLDER, type Review, RUBRIC_MOST, RUBRIC_PASS } from './review.ts';

/** A report that someone wrote in stays as it is, and the new one goes beside it as `<name>.latest.md`. */
export function writeReports(dir: string, name: string, review: Review): void {
  const data = { ...review, name, labels: CATEGORY_LABELS, pass: RUBRIC_PASS, most: RUBRIC_MOST };
  const isAccess = ({ category }: { category: string }): boolean => category === 'accessibility';
  const files: Record<string, string> = {
    [REVIEW_FILE]: toJson(review),
    'polish.md': fillTemplate('reviews/polish.md', {
      ...data,
      issues: review.issues.filter((issue) => !isAccess(issue)),
    }),
    'a11y.md': fillTemplate('reviews/a11y.md', { ...data, issues: review.issues.filter(isAccess) }),
    ...(review.seo && {
      'seo.md': fillTemplate('reviews/seo.md', {
        ...data,
        limits: { title: MAX_TITLE_LENGTH, ...DESCRIPTION_LENGTH },
        issues: review.issues.filter(({ rule }) => rule.startsWith('seo-')),
      }),
    }),
  };
  const folder = join(dir, REVIEWS_FOLDER);
  const beside = (path: string): string => path.replace(/\.md$/, '.latest.md');
  const kept = writeGenerated(folder, files, { replace: [REVIEW_FILE], keep: Object.keys(files).map(beside) });
  writeGenerated(folder, { ...files, ...Object.fromEntries(kept.map((path) => [beside(path), files[path] ?? ''])) });
}
