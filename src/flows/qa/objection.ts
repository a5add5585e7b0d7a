import type { QaReport } from '../../core/audit/report/report.ts';
import { Problem } from '../../core/problem.ts';
import type { Wall } from './visit.ts';

function whyNoPage({ pages }: QaReport, wall: Wall | undefined): Problem {
  if (wall?.count) {
    const next = 'Sign in with --username, --cookies, --token or --attach, or run it in a terminal to be asked.';
    return new Problem('failure', 'sign-in-needed', 'No page was checked: the site asks for a sign-in.', next);
  }
  const page = pages.find(({ status }) => status === 'failed') ?? pages[0];
  const cause = page ? `${page.url}: ${page.reason ?? 'It did not load.'}` : 'None was found.';
  return new Problem(
    'failure',
    'no-page',
    `No page was checked. ${cause}`,
    'Open it in a browser to see why, then try again.',
  );
}

/** Why a finished audit must not pass for a success. */
export function objectionTo(report: QaReport, least: number | undefined, wall: Wall | undefined): Problem | undefined {
  const { pages, healthScore, scope } = report;
  // What a shard skips is judged with the rest, when the shards are merged.
  if (scope.shard && pages.every(({ status }) => status === 'skipped')) return undefined;
  const noPage = pages.some(({ status }) => status === 'audited') ? undefined : whyNoPage(report, wall);
  if (least === undefined) return noPage;
  if (healthScore === null) {
    const message = `There is no score to hold against --fail-under ${least}. ${noPage?.message ?? 'No category was checked on every page.'}`;
    return new Problem(
      'gate',
      'no-score',
      message,
      noPage?.next ?? 'The notes in the report say which checks did not finish.',
    );
  }
  if (healthScore >= least) return undefined;
  const next = 'Fix the worst issues, or set one aside with --ignore FINGERPRINT --reason TEXT.';
  return new Problem('gate', 'score-too-low', `The health score is ${healthScore}, which is under ${least}.`, next);
}
