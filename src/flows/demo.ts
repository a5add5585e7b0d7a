import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode, Problem } from '../core/problem.ts';
import { prototypeStatus } from '../core/prototype/list.ts';
import type { Review } from '../core/prototype/review/review.ts';
import { shippedFile } from '../core/workspace/installation.ts';
import { openWorkspace } from '../core/workspace/workspace.ts';
import { drive } from './engine/drive.ts';
import { silentDriver } from './engine/driver.ts';
import { readAnswersFile } from './engine/flags.ts';
import type { Flow } from './engine/flow.ts';
import { type TaskContext, task } from './engine/steps.ts';
import { pathFact } from './parts/facts.ts';
import { prototypeFlow } from './prototype/index.ts';
import { reviewLines } from './prototype/review-view.ts';

const FOLDER = 'draftline-demo';
const EXAMPLE = 'tool-library.json';

/** A folder that did not exist, so that nothing of the user's is touched. */
function makeFolder(root: string): string {
  mkdirSync(root, { recursive: true });
  for (let attempt = 1; ; attempt++) {
    const name = attempt === 1 ? FOLDER : `${FOLDER}-${attempt}`;
    try {
      mkdirSync(join(root, name));
      return name;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    }
  }
}

async function runExample(_: null, { workspace, signal, report }: TaskContext) {
  const folder = makeFolder(workspace.root);
  const own = openWorkspace(join(workspace.root, folder));
  const outcome = await drive({
    flow: prototypeFlow,
    workspace: own,
    signal,
    flags: readAnswersFile(prototypeFlow, shippedFile('examples', EXAMPLE)),
    yes: true,
    driver: {
      ...silentDriver,
      work({ title }) {
        report({ text: title });
        return (progress) => report({ ...progress, text: `${title}: ${progress.text}` });
      },
    },
  });
  signal.throwIfAborted();
  if ('problem' in outcome) throw outcome.problem;
  if (outcome.status !== 'done')
    throw new Problem('failure', 'demo-stopped', 'The example did not finish.', 'Install Draftline again.');
  const result = outcome.report?.result as Review & { slug: string };
  const { dir, name } = prototypeStatus(own, result.slug);
  return { ...result, folder, name, dir: `${folder}/${dir}` };
}

const example = task('example', { title: 'Make, check and approve an example', input: () => null, run: runExample });

export const demoFlow: Flow = {
  command: 'demo',
  unsaved: true,
  steps: [example],
  report(state) {
    const result = state.get(example);
    return {
      result,
      receipt: {
        good: true,
        verdict: `The example, ${result.name}, is built, checked and approved.`,
        body: (width) => [
          ...reviewLines(result, width),
          [],
          pathFact('Open', `${result.dir}/index.html`),
          pathFact('Everything', `${result.folder}/`),
        ],
        next: 'Make your own: draftline',
      },
    };
  },
};
