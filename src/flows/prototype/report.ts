import { listAlternatives } from '../../core/prototype/alternatives/records.ts';
import { openComments } from '../../core/prototype/comments.ts';
import { prototypeStatus } from '../../core/prototype/list.ts';
import { REVIEWS_FOLDER } from '../../core/prototype/review/review.ts';
import { SCOPE_WORDS } from '../../core/prototype/scope.ts';
import { EXTENSION_FOLDER } from '../../core/prototype/targets.ts';
import { count } from '../../core/text/words.ts';
import { prototypeFolder } from '../../core/workspace/workspace.ts';
import type { Report } from '../engine/flow.ts';
import { quote } from '../engine/repeat-command.ts';
import { ifKnown, type State } from '../engine/steps.ts';
import { fact, pathFact } from '../parts/facts.ts';
import { nameFiles } from '../parts/replace-edits.ts';
import { approved, finalAudit } from './approve.ts';
import { built } from './build.ts';
import { audited } from './feedback.ts';
import { coverage, reviewLines } from './review-view.ts';
import { configured } from './setup.ts';

const LOAD_UNPACKED = 'At chrome://extensions, turn on Developer mode and choose Load unpacked.';

export function report(state: State): Report {
  const { slug, setup } = state.get(configured);
  const { design, kept, hasGaps } = state.get(built);
  const review = state.find(finalAudit) ?? state.get(audited);
  const status = state.find(approved) ?? prototypeStatus(state.workspace, slug);
  const { dir, name, approval, approvedBy, scope = 'full' } = status;
  const { healthScore, rubricScore, categoryScores, issues, rubric, blockers, partial, capability, seo } = review;
  const extension = setup.target === 'chrome-extension' ? `${dir}/${EXTENSION_FOLDER}/` : null;
  const mocks = design && setup.depth === 'data-fed' ? `${dir}/mocks/` : null;
  const folder = prototypeFolder(state.workspace, slug);
  const rounds = design?.revisions.length ?? 0;
  const verdicts = {
    approved: `${name} is approved${scope === 'full' ? '' : ` (${SCOPE_WORDS[scope]})`}${approvedBy ? ` by ${approvedBy}` : ''}${blockers.length && ifKnown(() => state.get(approved)) ? ', despite what the checks found' : ''}.`,
    stale: `${name} has changed since it was approved.`,
    draft: `${name} is a draft, not approved yet.`,
  };
  return {
    result: {
      slug,
      dir,
      approval,
      healthScore,
      rubricScore,
      design: design ?? null,
      categoryScores,
      partial,
      rubric,
      blockers,
      issues,
      capability,
      seo,
      extensionDir: extension,
      mocksDir: mocks,
      feedbackRounds: rounds,
      keptFiles: kept,
      approvalScope: approval === 'draft' ? null : scope,
      comments: openComments(folder),
      alternatives: listAlternatives(folder),
    },
    receipt: {
      good: approval === 'approved',
      verdict: verdicts[approval],
      body: (width) => [
        ...reviewLines(review, width),
        [],
        ...fact('Checked', coverage(review), width),
        ...(rounds ? fact('Revised', count(rounds, 'time'), width) : []),
        ...(kept.length
          ? fact(
              'Your edits',
              `${nameFiles(kept)} stayed as you left ${kept.length > 1 ? 'them' : 'it'}`,
              width,
              'warn',
            )
          : []),
        ...(hasGaps
          ? fact('Stand-ins', 'The design system lacks some tokens: see styles/token-gaps.css', width, 'warn')
          : []),
        pathFact('Open', `${dir}/index.html`),
        ...(extension ? [pathFact('Extension', extension), ...fact('', LOAD_UNPACKED, width, 'muted')] : []),
        ...(mocks ? [pathFact('Mock API', mocks)] : []),
        ...(capability.plan ? [pathFact('Plan', `${dir}/${capability.plan}`)] : []),
        ...(seo ? [pathFact('Search review', `${dir}/${REVIEWS_FOLDER}/seo.md`)] : []),
        pathFact('Reports', `${dir}/${REVIEWS_FOLDER}/`),
      ],
      next: approval === 'approved' ? `To change it later: draftline prototype --slug ${quote(slug)}` : undefined,
    },
  };
}
