import { hang, line } from '../../core/text/lines.ts';
import { count } from '../../core/text/words.ts';
import type { Flow, Report } from '../engine/flow.ts';
import { group, ifKnown, type State } from '../engine/steps.ts';
import { browserSteps } from '../parts/browser.ts';
import { auditRounds } from './audit.ts';
import { browsing, latestReport } from './browse.ts';
import * as flags from './flags.ts';
import { ignore, ignored, ignoreSteps } from './ignore.ts';
import { objectionTo } from './objection.ts';
import { receiptOf } from './receipt.ts';
import { depth, listed, siteOf, target } from './request.ts';
import { lastVisit } from './visit.ts';
import { prepared, written } from './write.ts';

const isMerging = (state: State): boolean => state.find(flags.merge) !== undefined;
const isAuditing = (state: State): boolean =>
  !isMerging(state) && (state.find(ignore) === undefined || siteOf(state) !== undefined);
const hasReports = (state: State): boolean => isMerging(state) || isAuditing(state);

const objection: Flow['objection'] = (state) =>
  hasReports(state) ? objectionTo(latestReport(state), state.find(flags.failUnder), lastVisit(state)?.wall) : undefined;

function ignoreReport(state: State): Report {
  const result = state.get(ignored);
  const isKnown = result.ignores.every(({ title }) => title);
  const UNKNOWN = 'is not in the latest report. Check that it is the right one.';
  return {
    result,
    receipt: {
      verdict: isKnown
        ? `${count(result.ignores.length, 'issue')} will not count from now on.`
        : 'Added to the ignore list.',
      good: isKnown,
      body: (width) =>
        result.ignores
          .slice(0, 10)
          .flatMap(({ fingerprint, title }) =>
            hang(line(`${fingerprint} `, 'muted'), title || UNKNOWN, width).slice(0, 2),
          ),
      next: `Commit ${result.file}, so that it holds for everyone. Take an entry out to undo it.`,
    },
  };
}

function report(state: State): Report {
  if (!hasReports(state)) return ignoreReport(state);
  const result = ifKnown(() => latestReport(state));
  if (!result) return { result: { healthScore: null, pages: [], issues: [] } };
  return { result, receipt: receiptOf(result, !objection?.(state)) };
}

function subject(state: State): string {
  const shard = state.find(flags.shard);
  if (!isAuditing(state)) return isMerging(state) ? 'the shards' : 'the ignore list';
  return `${(siteOf(state) ?? state.get(target)).name}${shard ? ` (shard ${shard.index}/${shard.of})` : ''}`;
}

export const qaFlow: Flow = {
  command: 'qa',
  positional: [target],
  finishesAlone: true,
  stages: ['Choose', 'Check', 'Results'],
  steps: [
    group({
      stage: 'Choose',
      steps: [
        flags.merge,
        ...ignoreSteps,
        group({
          when: (state) => !isMerging(state),
          steps: [flags.quick, flags.noInteract, flags.pagesFile, listed, target],
        }),
        group({ when: hasReports, steps: [flags.baselineFile, flags.failUnder, flags.out, prepared] }),
        group({
          when: isAuditing,
          steps: [
            flags.only,
            flags.maxPages,
            flags.samples,
            flags.allowWrites,
            flags.offline,
            flags.shard,
            flags.endpoints,
            depth,
          ],
        }),
      ],
    }),
    group({
      stage: 'Check',
      when: isAuditing,
      steps: [group({ when: (state) => !state.find(flags.endpoints), steps: browserSteps }), auditRounds],
    }),
    group({ stage: 'Results', when: hasReports, steps: [written, browsing] }),
  ],
  subject,
  report,
  objection,
};
