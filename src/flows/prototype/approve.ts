import * as z from 'zod';
import { currentHashes } from '../../core/prototype/content.ts';
import { prototypeStatus } from '../../core/prototype/list.ts';
import { approvalBlocked } from '../../core/prototype/review/review.ts';
import { SCOPES, type Scope, viewportsIn } from '../../core/prototype/scope.ts';
import { hang, line } from '../../core/text/lines.ts';
import { hashValue } from '../../core/workspace/hash.ts';
import { prototypeFolder, type Workspace } from '../../core/workspace/workspace.ts';
import { choose, text } from '../engine/questions.ts';
import { ifKnown, type State, type Step, task } from '../engine/steps.ts';
import { approverSteps } from '../parts/names.ts';
import { auditTask } from './audit.ts';
import { preview } from './build.ts';
import { gateCheck } from './gate.ts';
import { configured } from './setup.ts';
import { VIEWPORTS } from './shared.ts';

const contentNow = (workspace: Workspace, slug: string): string =>
  hashValue(currentHashes(workspace, prototypeFolder(workspace, slug)));

/** What the preview showed when Approve was chosen. It is not read again when the run is resumed. */
const seen = task('seen', {
  title: 'Note what you approve',
  readsOnly: true,
  input: (state) => state.get(configured).slug,
  run: (slug, { workspace }) => contentNow(workspace, slug),
});

/** A page may have been edited by hand while the question stood. */
export const finalAudit = auditTask('final-audit', 'Make sure that the checks are current', () => false);

const SCOPE_LABELS: Record<Scope, string> = {
  full: 'All of it',
  'viewport-mobile': 'Only how it is on phones',
  'viewport-desktop': 'Only how it is on large screens',
  'layout-only': 'Only the layout, not yet the wording or the look',
};

/** A limit to one kind of screen means something only where there are both. */
function scopes(state: State): Scope[] {
  const viewports = ifKnown(() => state.get(VIEWPORTS));
  const isPart = (it: Scope): boolean =>
    !viewports || ![0, viewports.length].includes(viewportsIn(it, viewports).length);
  return SCOPES.filter((it) => !it.startsWith('viewport') || isPart(it));
}

const scope = choose('scope', {
  label: 'Approved',
  prompt: 'How much of it do you approve?',
  hint: 'Whoever builds it is told.',
  help: 'This is recorded as the approval’s scope. You can approve the rest later.',
  implied: true,
  choices: (state) => scopes(state).map((value) => ({ value, label: SCOPE_LABELS[value] })),
  // From a flag, phones-only is fine for a prototype that has nothing but phones.
  other: (state) =>
    z
      .enum(SCOPES)
      .refine((it) => viewportsIn(it, state.get(VIEWPORTS)).length > 0, 'None of its screen sizes is of that kind.'),
  default: 'full',
  unattended: () => 'full',
});

const override = text('override', {
  label: 'Approved anyway',
  prompt: 'The checks found something that blocks approval. Why approve it anyway?',
  hint: 'Your reason is recorded with the approval. Or go back, and revise it first.',
  help: 'A rubric under 9, a critical or high finding, or a check that could not run blocks approval. An override is written into .approval.json, with what it overrode.',
  // No reason excuses a dependency that the plan does not list, so none is asked for.
  when(state) {
    const { blockers, capability } = state.get(finalAudit);
    return blockers.length > 0 && capability.dependencies.every(({ listed }) => listed);
  },
  schema: z.string().min(1, 'Give a reason, or go back and choose Revise.'),
  unattended(state) {
    throw approvalBlocked(state.get(finalAudit));
  },
  panel: (state) => ({
    essential: true,
    pages: [
      {
        title: 'What blocks it',
        draw: ({ width }) => state.get(finalAudit).blockers.flatMap((it) => hang(line('■ ', 'bad'), it, width)),
      },
    ],
  }),
});

const { approver, steps: whoApproves } = approverSteps((state) => state.get(gateCheck).system.approvedBy);

export const approved = task('approval', {
  title: 'Record the approval',
  input: (state) => ({
    slug: state.get(configured).slug,
    seen: state.get(seen),
    request: {
      scope: state.get(scope),
      approver: state.get(approver),
      override: state.find(override),
      previewUrl: state.get(preview).url,
    },
  }),
  async run({ slug, seen: shown, request }, { workspace }) {
    // Pages that changed after the choice was made are shown again, in another round.
    if (contentNow(workspace, slug) !== shown) return null;
    const { approvePrototype } = await import('../../core/prototype/approve.ts');
    await approvePrototype(workspace, slug, request);
    return prototypeStatus(workspace, slug);
  },
  locks: { reason: 'Your approval is recorded.', when: (status) => status !== null },
});

export const approveSteps: Step[] = [seen, finalAudit, scope, override, ...whoApproves, approved];
