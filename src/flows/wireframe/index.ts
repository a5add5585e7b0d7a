import * as z from 'zod';
import { screenOf } from '../../core/design/edits/edit.ts';
import { requireDesign } from '../../core/design/file.ts';
import { idSchema } from '../../core/design/schema.ts';
import { startDesign } from '../../core/design/starters/index.ts';
import { hang, span } from '../../core/text/lines.ts';
import { MAX_SLUG_LENGTH, slugify, uniqueSlug } from '../../core/text/words.ts';
import { checklistOf } from '../../core/wireframe/facts.ts';
import type { Wireframe } from '../../core/wireframe/files.ts';
import { listWireframes } from '../../core/wireframe/list.ts';
import { listFolder } from '../../core/workspace/read.ts';
import { shownPath, wireframeFolder } from '../../core/workspace/workspace.ts';
import type { Flow, Report } from '../engine/flow.ts';
import { confirm, text } from '../engine/questions.ts';
import { derived, group, ifKnown, type State, task } from '../engine/steps.ts';
import { pathFact } from '../parts/facts.ts';
import { folderName, nameFrom, nameQuestion } from '../parts/names.ts';
import { replaceEdits } from '../parts/replace-edits.ts';
import { subjectQuestions } from '../parts/subject.ts';
import { screenSteps } from './screen.ts';
import { BASE, FINISHED, panel, SCREEN } from './shared.ts';

const files = () => import('../../core/wireframe/files.ts');

const slug = text('slug', {
  label: 'Folder name',
  prompt: 'The name of its folder. Naming one that exists continues it',
  hint: '',
  help: 'Without it, the folder is named after the product.',
  quiet: true,
  schema: z.string().max(MAX_SLUG_LENGTH, `Keep it to ${MAX_SLUG_LENGTH} characters.`).pipe(idSchema),
});

const survey = task('survey', {
  title: 'Look for earlier wireframes',
  readsOnly: true,
  input: (state) => state.find(slug) ?? null,
  run: (given, { workspace }) => ({
    folders: listFolder(workspace.wireframes).map(({ name }) => name),
    design:
      given && listWireframes(workspace).includes(given) ? requireDesign(wireframeFolder(workspace, given)) : undefined,
  }),
});

const earlier = (state: State) => ifKnown(() => state.get(survey).design);

const name = nameQuestion({
  default: (state) => (state.find(slug) ? nameFrom(state.get(slug)) : folderName(state.workspace)),
  panel,
});
const { starter, entitySteps, entityOf } = subjectQuestions({
  clues: (state) => [state.find(slug) ?? '', state.get(name)],
  panel,
});
const base = derived(
  BASE,
  (state) =>
    earlier(state) ?? startDesign({ name: state.get(name), starter: state.get(starter), entity: entityOf(state) }),
);

const slugOf = (state: State): string =>
  state.find(slug) ?? uniqueSlug(slugify(state.get(name), 'wireframe'), state.get(survey).folders);

const sketch = confirm('sketch', {
  label: 'Sketch',
  prompt: 'Draw it by hand too, as a page to show people?',
  hint: 'A rough drawing gets comments on the idea, and not on the colours.',
  help: 'The sketch is one file, wireframe.html, that opens in any browser with no network.',
  default: false,
  yes: { label: 'Yes, the written spec and a sketch' },
  no: { label: 'No, only the written spec' },
  panel,
});

const wireframeOf = (state: State): Wireframe => ({
  slug: slugOf(state),
  design: state.get(FINISHED),
  screen: state.get(SCREEN),
  sketch: state.get(sketch),
});

const clashes = task('clashes', {
  title: 'Look for your own edits',
  readsOnly: true,
  recheck: true,
  input: wireframeOf,
  run: async (wireframe, { workspace }) => (await files()).findWireframeClashes(workspace, wireframe),
});
const edits = replaceEdits('replace-edits', clashes);

const written = task('written', {
  title: 'Write the wireframe',
  input: (state) => ({ wireframe: wireframeOf(state), replace: edits.toReplace(state) }),
  async run({ wireframe, replace }, { workspace, attended }) {
    const { saveWireframe, SKETCH_FILE } = await files();
    const names = saveWireframe(workspace, wireframe, replace);
    if (attended && wireframe.sketch) {
      const { openInBrowser } = await import('../../core/preview/open.ts');
      await openInBrowser(`${wireframeFolder(workspace, wireframe.slug)}/${SKETCH_FILE}`);
    }
    return names;
  },
});

function report(state: State): Report {
  const { slug: folder, design, screen: id } = wireframeOf(state);
  const dir = shownPath(state.workspace, wireframeFolder(state.workspace, folder));
  const [spec = '', drawn] = state.get(written).map((file) => `${dir}/${file}`);
  const screen = screenOf(design, id);
  const checklist = checklistOf(design, screen);
  const met = checklist.filter((point) => point.met).length;
  const ready = met === checklist.length;
  return {
    result: { slug: folder, dir, spec, sketch: drawn ?? null, screen: id, ready, checklist, design },
    receipt: {
      good: ready,
      verdict: `${screen.title} is ${ready ? '' : 'not yet '}ready to build: ${met} of ${checklist.length} points are met.`,
      body: (width) => [
        ...checklist.flatMap(({ met: isMet, label, evidence }) =>
          hang([isMet ? span('✓ ', 'good') : span('■ ', 'bad')], isMet ? label : `${label}: ${evidence}`, width),
        ),
        [],
        pathFact('Spec', spec),
        ...(drawn ? [pathFact('Sketch', drawn)] : []),
      ],
      next: `Make it clickable: draftline prototype --wireframe ${folder}`,
    },
  };
}

export const wireframeFlow: Flow = {
  command: 'wireframe',
  stages: ['Product', 'Screen', 'Write'],
  steps: [
    group({
      stage: 'Product',
      steps: [slug, survey, group({ when: (state) => !earlier(state), steps: [name, starter, ...entitySteps] }), base],
    }),
    group({ stage: 'Screen', steps: screenSteps }),
    group({ stage: 'Write', steps: [sketch, ...edits.steps, written] }),
  ],
  subject: (state) => `the wireframe ${slugOf(state)}`,
  extraFlags: (state) => ({ slug: slugOf(state) }),
  report,
};
