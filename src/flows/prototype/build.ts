import { randomUUID } from 'node:crypto';
import { openInBrowser } from '../../core/preview/open.ts';
import type { Built } from '../../core/prototype/build.ts';
import { hashValue } from '../../core/workspace/hash.ts';
import { prototypeFolder } from '../../core/workspace/workspace.ts';
import { type State, type Step, type Task, task } from '../engine/steps.ts';
import { replaceEdits } from '../parts/replace-edits.ts';
import { designSaved } from './save.ts';
import { configured } from './setup.ts';

const builder = () => import('../../core/prototype/build.ts');

export const preview = task('preview', {
  title: 'Start the preview',
  recheck: true,
  input: (state) => state.get(configured).slug,
  async run(slug, { workspace, hold }) {
    const { startPreview } = await import('../../core/preview/server.ts');
    const server = await startPreview({
      dir: prototypeFolder(workspace, slug),
      systemDir: workspace.system,
      feedback: { slug },
    });
    hold(server);
    return { url: server.url, id: randomUUID() };
  },
});

/** Everything that the pages follow from, as far as this run has a hand in it. */
const sources = (state: State) => ({ ...state.get(configured), design: hashValue(state.find(designSaved)) });

const clashes = task('clashes', {
  title: 'Look for your own edits',
  readsOnly: true,
  recheck: true,
  input: sources,
  run: async ({ slug }, { workspace }) => (await builder()).findBuildClashes(workspace, slug),
});

const edits = replaceEdits('replace-edits', clashes);

export const built = task('build', {
  title: 'Build the pages',
  recheck: true,
  input: (state) => ({ ...sources(state), replace: edits.toReplace(state) }),
  run: async ({ slug, replace }, { workspace }): Promise<Built> =>
    (await builder()).buildPrototype(workspace, slug, replace),
});

/** Once for each server: after that, the open tab reloads by itself. */
export const opened: Task<{ id: string; shown: boolean }> = task('open', {
  title: 'Open it in your browser',
  readsOnly: true,
  when: (state) => !state.all(opened).some(({ id }) => id === state.get(preview).id),
  input: (state) => state.get(preview),
  run: async ({ url, id }, { attended }) => ({
    id,
    shown: attended && (await openInBrowser(url)),
  }),
});

export const buildSteps: Step[] = [...edits.steps, built, opened];
