import { applyEdit } from '../../core/design/edits/index.ts';
import { canUndo } from '../../core/design/edits/undo.ts';
import type { Design } from '../../core/design/schema.ts';
import { openComments } from '../../core/prototype/comments.ts';
import { VOICE_GUIDES, type VoiceGuide } from '../../core/system/voices.ts';
import { line } from '../../core/text/lines.ts';
import { count } from '../../core/text/words.ts';
import { prototypeFolder } from '../../core/workspace/workspace.ts';
import type { Panel, PanelPage } from '../engine/panel.ts';
import { choose } from '../engine/questions.ts';
import { ifKnown, type Question, type State } from '../engine/steps.ts';
import { beforeAndAfter } from '../parts/before-after.ts';
import { commentLines } from '../parts/comments.ts';
import { nameFiles } from '../parts/replace-edits.ts';
import { screenPage, viewsOf } from '../parts/wireframe.ts';
import { auditTask } from './audit.ts';
import { built, opened, preview } from './build.ts';
import { reviewPages } from './review-view.ts';
import { configured } from './setup.ts';
import { VIEWPORTS } from './shared.ts';
import { work } from './start.ts';

type Feedback = 'approve' | 'revise' | 'alternative' | 'review' | 'stop';

export const audited = auditTask('audit', 'Check every screen', (state) => state.all(feedback).at(-1) === 'review');

/** A prototype that was written by hand has no design to revise. */
const canRevise = (state: State): boolean => ifKnown(() => state.get(built).design !== undefined) ?? true;

/** The user asked for them at the start, so the first round does not ask again. */
const goesToAlternatives = (state: State): boolean =>
  state.find(work) === 'alternative' && state.all(feedback).length === 0 && canRevise(state);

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

/** The last revision, if it can still be seen for what it was. */
function lastChange(design: Design | undefined, voice: VoiceGuide): PanelPage[] {
  if (!design || !canUndo(design)) return [];
  return [beforeAndAfter(applyEdit(design, { type: 'undo' }).design, design, { voice })];
}

function feedbackPanel(state: State): Panel {
  const { design, voice: voiceName } = state.get(built);
  const voice = VOICE_GUIDES[voiceName];
  const dir = prototypeFolder(state.workspace, state.get(configured).slug);
  const [scores, ...details] = reviewPages(state.get(audited)) as [PanelPage, ...PanelPage[]];
  const withComments: PanelPage = {
    ...scores,
    draw(room) {
      const comments = openComments(dir);
      const heading = line(`${count(comments.length, 'open comment')}: choose Revise to answer`, 'accent');
      return [
        ...(comments.length ? [heading, ...commentLines(comments, design, room.width), []] : []),
        ...scores.draw(room),
      ];
    },
  };
  const screens = design?.screens.map((screen) => screenPage(design, screen, 'default', voice)) ?? [];
  const pages = [withComments, ...lastChange(design, voice), ...details, ...screens];
  return { essential: true, live: true, noun: 'pages', ...viewsOf(state.get(VIEWPORTS)), pages };
}

export const feedback: Question<Feedback> = choose('feedback', {
  label: 'Verdict',
  prompt: 'What do you think of it?',
  hint: (state) => ifKnown(() => where(state)) ?? '',
  help: 'Approval is bound to these exact pages: if one is edited afterwards, draftline status shows the approval as stale. A rubric under 9, or a serious finding, blocks approval unless you give a reason. The full reports are in the _reviews folder.',
  choices: (state) => [
    { value: 'approve', label: 'Approve: this is what should be built' },
    ...(canRevise(state)
      ? ([
          { value: 'revise', label: 'Revise: change something, or answer a comment' },
          { value: 'alternative', label: 'Alternative: compare two other directions' },
        ] as const)
      : []),
    { value: 'review', label: 'Run reviews: check every page again' },
    { value: 'stop', label: 'Stop: leave it as it is for now' },
  ],
  quiet: goesToAlternatives,
  default: (state) => (goesToAlternatives(state) ? 'alternative' : 'stop'),
  pausesOn: 'stop',
  isVerdict: true,
  panel: feedbackPanel,
});
