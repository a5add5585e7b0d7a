import { statSync } from 'node:fs';
import { basename } from 'node:path';
import * as z from 'zod';
import { recentProjects } from '../core/workspace/preferences.ts';
import { userPath } from '../core/workspace/user-path.ts';
import type { Flow } from './engine/flow.ts';
import { choose, chooseMany, path } from './engine/questions.ts';
import { deleteRun, isOpenElsewhere, listRuns } from './engine/saved-runs.ts';
import { type Choice, type State, task } from './engine/steps.ts';
import { homePanel } from './home-panel.ts';
import { FLOWS, findFlow } from './list.ts';

const ELSEWHERE = 'elsewhere';
const FORGET = 'forget';
const TYPED = 'typed';
const MOST_PAUSED = 5;

const paused = task('paused', {
  title: 'Look for paused work',
  readsOnly: true,
  input: () => null,
  run: (_, { workspace }): Choice[] =>
    listRuns(workspace)
      .runs.filter((run) => findFlow(run.command) && !isOpenElsewhere(run))
      .slice(0, MOST_PAUSED)
      .map(({ id, command, subject, at }) => ({
        value: id,
        label: `Carry on with ${subject ?? `the ${command}`}`,
        hint: at,
        group: 'Paused',
      })),
});

const choices = (state: State): Choice[] => [
  ...state.get(paused),
  ...(state.get(paused).length
    ? [{ value: FORGET, label: 'Forget paused work', hint: 'Files that were made stay.', group: 'Paused' }]
    : []),
  ...FLOWS.map(({ command, title, summary, group }) => ({ value: command, label: title, hint: summary, group })),
  {
    value: ELSEWHERE,
    label: 'Work in another folder',
    hint: `Files now go in ${state.workspace.root}`,
    group: 'Folder',
  },
];

const go = choose('go', {
  label: 'Job',
  prompt: 'What would you like to do?',
  hint: 'You can leave at any moment and carry on later.',
  help: 'Each choice is also a command, such as "draftline prototype", with a flag for every question. "draftline --help" lists them. Everything that Draftline makes goes in the "design" folder here.',
  choices,
  default: (state) => choices(state)[0]?.value,
  panel: homePanel,
});

const unwanted = chooseMany('unwanted', {
  label: 'Forget',
  prompt: 'Which should be forgotten?',
  hint: 'Only your saved answers go. Files that were made stay.',
  help: 'In a script, draftline resume RUN --discard does the same.',
  when: (state) => state.get(go) === FORGET,
  choices: (state) =>
    state.get(paused).map(({ value, label, hint }) => ({ value, label: label.replace('Carry on with ', ''), hint })),
  default: [],
});

const forgotten = task('forgotten', {
  title: 'Forget them',
  when: (state) => state.get(go) === FORGET,
  input: (state) => state.get(unwanted),
  run(ids, { workspace }) {
    for (const id of ids) deleteRun(workspace, id);
  },
});

const isElsewhere = (state: State): boolean => state.get(go) === ELSEWHERE;

const recent = task('recent', {
  title: 'Look for recent projects',
  readsOnly: true,
  when: isElsewhere,
  input: () => null,
  run: async (_, { workspace }) => (await recentProjects()).filter((root) => root !== workspace.root),
});

const FOLDER_HELP = 'A project is any folder. Draftline keeps its work in a "design" folder inside it.';

const project = choose('project', {
  label: 'Project',
  prompt: 'Which project?',
  hint: 'These are the ones that you worked on lately.',
  help: FOLDER_HELP,
  when: (state) => isElsewhere(state) && state.get(recent).length > 0,
  choices: (state) => [
    ...state.get(recent).map((root) => ({ value: root, label: basename(root), hint: root })),
    { value: TYPED, label: 'Another folder', hint: 'Type where it is.' },
  ],
  default: (state) => state.get(recent)[0],
});

const folder = path('folder', {
  label: 'Folder',
  prompt: 'Which folder?',
  hint: 'Tab completes the name. One that does not exist yet is made when there is something to save.',
  help: FOLDER_HELP,
  when: (state) => isElsewhere(state) && (state.find(project) ?? TYPED) === TYPED,
  default: '.',
  schema: ({ workspace }) =>
    z
      .string()
      .transform((text) => userPath(workspace.root, text))
      .refine(isNoFile, 'That is a file, or lies inside one. Name a folder.'),
});

function isNoFile(full: string): boolean {
  try {
    return statSync(full, { throwIfNoEntry: false })?.isDirectory() ?? true;
  } catch {
    return false;
  }
}

export const homeFlow: Flow = {
  command: 'home',
  unsaved: true,
  steps: [paused, go, unwanted, forgotten, recent, project, folder],
  subject: ({ workspace }) => basename(workspace.root),
  onward(state) {
    const chosen = state.get(go);
    if (chosen === FORGET) return { folder: state.workspace.root };
    if (chosen === ELSEWHERE) return { folder: state.find(folder) ?? state.get(project) };
    return findFlow(chosen) ? { command: chosen } : { resume: chosen };
  },
};
