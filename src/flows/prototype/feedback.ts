import { choose } from '../engine/questions.ts';
import { ifKnown, type Question, type State } from '../engine/steps.ts';
import { nameFiles } from '../parts/replace-edits.ts';
import { screenPage, viewsOf } from '../parts/wireframe.ts';
import { auditTask } from './audit.ts';
import { built, opened, preview } from './build.ts';
import { reviewPages } from './review-view.ts';
import { VIEWPORTS } from './shared.ts';

type Feedback = 'approve' | 'revise' | 'review' | 'stop';

export const audited = auditTask('audit', 'Check every screen', (state) => state.all(feedback).at(-1) === 'review');

/** A prototype that was written by hand has no design to revise. */
const canRevise = (state: State): boolean => ifKnown(() => state.get(built).design !== undefined) ?? true;

function where(state: State): string {
  const { url } = state.get(preview);
  const { kept } = state.get(built);
  const warning = kept.length
    ? `Your own edits to ${nameFiles(kept)} were kept, so later changes are missing there. `
    : '';
  return (
    warning +
    (state.all(opened).at(-1)?.shown ? `It is open in your browser, at ${url}` : `Open it in your browser: ${url}`)
  );
}

export const feedback: Question<Feedback> = choose('feedback', {
  label: 'Verdict',
  prompt: 'What do you think of it?',
  hint: (state) => ifKnown(() => where(state)) ?? '',
  help: 'Approval is bound to these exact pages: if one is edited afterwards, draftline status shows the approval as stale. A rubric under 9, or a serious finding, blocks approval unless you give a reason. The full reports are in the _reviews folder.',
  choices: (state) => [
    { value: 'approve', label: 'Approve: this is what should be built' },
    ...(canRevise(state)
      ? [{ value: 'revise' as const, label: 'Revise: change words, fields, parts or screens' }]
      : []),
    { value: 'review', label: 'Run reviews: check every page again' },
    { value: 'stop', label: 'Stop: leave it as it is for now' },
  ],
  default: 'stop',
  pausesOn: 'stop',
  isVerdict: true,
  panel(state) {
    const { design } = state.get(built);
    const screens = design?.screens.map((screen) => screenPage(design, screen, 'default')) ?? [];
    const pages = [...reviewPages(state.get(audited)), ...screens];
    return { essential: true, noun: 'pages', ...viewsOf(state.get(VIEWPORTS)), pages };
  },
});
