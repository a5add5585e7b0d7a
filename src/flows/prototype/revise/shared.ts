import { applyEdit, type Edit } from '../../../core/design/edits/index.ts';
import { requireDesign } from '../../../core/design/file.ts';
import { findScreen, firstScreen } from '../../../core/design/lookup.ts';
import type { Design } from '../../../core/design/schema.ts';
import { type Comment, openComments } from '../../../core/prototype/comments.ts';
import { VOICE_GUIDES } from '../../../core/system/voices.ts';
import { prototypeFolder } from '../../../core/workspace/workspace.ts';
import type { Panel } from '../../engine/panel.ts';
import { type Choice, ifKnown, type Source, type State, type Step, task } from '../../engine/steps.ts';
import { changePanel } from '../../parts/before-after.ts';
import { wireframePanel } from '../../parts/wireframe.ts';
import { built } from '../build.ts';
import { configured } from '../setup.ts';
import { VIEWPORTS } from '../shared.ts';
import type { Scope } from './change.ts';

// The branches of Revise read these, and are themselves listed by the questions that give them.
export const AREA: Source<string> = { id: 'revise' };
export const SCREEN: Source<string> = { id: 'screen' };
export const COMMENT: Source<string> = { id: 'comment' };

/** A kind of revision that has questions of its own. */
export interface Branch extends Choice {
  onScreen?: boolean;
  steps: Step[];
  /** Undefined when the user thought better of it. */
  editOf(state: State): Edit | undefined;
}

export const HELP =
  'A revision is one change to the design. The pages are built again, those that changed are checked again, and the round is counted in the approval. It can be undone.';

/** Read once, so that a run which is resumed just after the change does not make it a second time. */
export const original = task('original', {
  title: 'Read the design',
  readsOnly: true,
  input: (state) => state.get(configured).slug,
  run(slug, { workspace }) {
    const dir = prototypeFolder(workspace, slug);
    return { design: requireDesign(dir), comments: openComments(dir) };
  },
});

export const designOf = (state: State): Design => state.get(original).design;

/** The reviewer's comment that this revision answers. */
export const commentOf = (state: State): Comment | undefined =>
  state.get(original).comments.find(({ id }) => id === state.find(COMMENT));

export function scopeOf(state: State): Scope {
  const design = designOf(state);
  const screen =
    findScreen(design, ifKnown(() => state.find(SCREEN) ?? commentOf(state)?.screen) ?? '') ?? firstScreen(design);
  return { design, screen, voice: VOICE_GUIDES[state.get(built).voice] };
}

/** The design as it is, or before and after the edit once that is known. */
export function revisionPanel(state: State, editOf: (state: State) => Edit | undefined = () => undefined): Panel {
  const { design, screen, voice } = scopeOf(state);
  const view = { viewports: state.get(VIEWPORTS), screen: screen.id, voice };
  const edit = ifKnown(() => editOf(state));
  return edit ? changePanel(design, applyEdit(design, edit).design, view) : wireframePanel(design, view);
}
