import * as z from 'zod';
import { requireDesign } from '../../core/design/file.ts';
import { readSetup, type Setup } from '../../core/prototype/config.ts';
import { listPrototypes, type PrototypeStatus } from '../../core/prototype/list.ts';
import { readSystem } from '../../core/system/read.ts';
import { MAX_SLUG_LENGTH, slugify, uniqueSlug } from '../../core/text/words.ts';
import { listWireframes } from '../../core/wireframe/list.ts';
import { listFolder } from '../../core/workspace/read.ts';
import { prototypeFolder, type Workspace, wireframeFolder } from '../../core/workspace/workspace.ts';
import { choose, text } from '../engine/questions.ts';
import { type State, type Step, task } from '../engine/steps.ts';
import { folderName, nameFrom, nameQuestion } from '../parts/names.ts';
import { describeApproval } from '../parts/standing.ts';
import { sketchPanel } from './sketch.ts';

export const survey = task('survey', {
  title: 'Look for earlier work',
  readsOnly: true,
  input: () => null,
  run: (_, { workspace }) => ({
    prototypes: listPrototypes(workspace),
    folders: listFolder(workspace.prototypes).map(({ name }) => name),
    wireframes: listWireframes(workspace),
    systemName: readSystem(workspace).settings?.name,
  }),
});

const earlier = (state: State): PrototypeStatus[] => state.get(survey).prototypes;

/** A prototype from elsewhere is continued under whatever name its folder has. */
function slugSchema({ prototypes }: Workspace): z.ZodType<string, string> {
  const isThere = (given: string): boolean =>
    !/^[._]/.test(given) && listFolder(prototypes).some(({ name, isFolder }) => isFolder && name === given);
  return z
    .string()
    .refine((given) => /^[a-z0-9]+(-[a-z0-9]+)*$/.test(given) || isThere(given), {
      error: ({ input }) =>
        `"${input}" is not a folder name here. Use lower-case letters, digits and dashes, like ${slugify(String(input), 'my-app')}.`,
    })
    .refine((given) => given.length <= MAX_SLUG_LENGTH || isThere(given), `Keep it to ${MAX_SLUG_LENGTH} characters.`);
}

export const slug = text('slug', {
  label: 'Folder name',
  about: 'The name of its folder. Naming one that exists continues it',
  prompt: 'What should its folder be called?',
  hint: 'Without it, the folder is named after the product.',
  help: 'The slug names the prototype in commands. Naming one that exists continues it.',
  quiet: true,
  schema: ({ workspace }) => slugSchema(workspace),
});

const named = (state: State): PrototypeStatus | undefined => earlier(state).find((it) => it.slug === state.find(slug));

export const work = choose('work', {
  label: 'Earlier work',
  about: 'What to do when a prototype is already here:',
  prompt(state) {
    const [only, ...others] = earlier(state);
    const name = (named(state) ?? (others.length ? undefined : only))?.name;
    return `${name ? `You have already begun ${name}` : `There are ${others.length + 1} prototypes here`}. Continue, or start a new one?`;
  },
  hint: 'Nothing has been changed yet.',
  help: 'Each prototype has a folder of its own, and all of them share the design system.',
  // A slug that is not taken says that a new one is wanted.
  when: (state) => (state.find(slug) ? named(state) !== undefined : earlier(state).length > 0),
  local: true,
  choices: [
    { value: 'continue', label: 'Continue', hint: 'Open it again, to change or approve it.' },
    { value: 'alternative', label: 'Try other directions', hint: 'See two other arrangements of it, side by side.' },
    { value: 'new', label: 'Start a new one', hint: 'It gets its own folder. Nothing old is touched.' },
  ],
  default: (state) => (named(state) || earlier(state).length ? 'continue' : 'new'),
  unattended: (state) => (named(state) ? 'continue' : 'new'),
});

export const isContinuing = (state: State): boolean => (state.find(work) ?? 'new') !== 'new';
export const isNew = (state: State): boolean => !isContinuing(state);

const which = choose('which', {
  label: 'Prototype',
  about: 'The slug of the prototype to continue',
  prompt: 'Which one?',
  hint: 'It is checked again before you are asked about it.',
  help: 'These are the folders beside the design system that hold an index.html or a design.json.',
  when: isContinuing,
  local: true,
  choices: (state) =>
    earlier(state).map((it) => ({
      value: it.slug,
      label: it.name === it.slug ? it.slug : `${it.name} (${it.slug})`,
      hint: describeApproval(it),
    })),
  quiet: (state) => named(state) !== undefined || earlier(state).length === 1,
  default: (state) =>
    (named(state) ?? earlier(state).find((it) => it.approval !== 'approved') ?? earlier(state)[0])?.slug,
});

const AFRESH = 'none';

const wireframe = choose('wireframe', {
  label: 'Starts from',
  about: 'The slug of a wireframe to start from',
  prompt: 'Start from a wireframe that you made?',
  hint: 'Its screens, blocks and wording carry over.',
  help: 'The prototype gets its own copy of the wireframe’s design, and the wireframe stays as it is.',
  when: isNew,
  quiet: (state) => state.get(survey).wireframes.length === 0,
  choices: (state) => [
    ...state.get(survey).wireframes.map((value) => ({ value, label: `Yes, ${value}` })),
    { value: AFRESH, label: 'No, start afresh' },
  ],
  default: (state) => state.get(survey).wireframes[0] ?? AFRESH,
  unattended: () => AFRESH,
});

export const isFromWireframe = (state: State): boolean => (state.find(wireframe) ?? AFRESH) !== AFRESH;

export const wireframeDesign = task('wireframe-design', {
  title: 'Read the wireframe',
  readsOnly: true,
  when: isFromWireframe,
  input: (state) => state.get(wireframe),
  run: (chosen, { workspace }) => requireDesign(wireframeFolder(workspace, chosen)),
});

export const name = nameQuestion({
  when: isNew,
  default(state) {
    const given = state.find(slug);
    return (
      state.find(wireframeDesign)?.name ??
      state.get(survey).systemName ??
      (given ? nameFrom(given) : folderName(state.workspace))
    );
  },
  panel: sketchPanel,
});

export function slugOf(state: State): string {
  if (isContinuing(state)) return state.get(which);
  const given = state.find(slug);
  const { prototypes, folders } = state.get(survey);
  // A name that was asked for may take over a folder that holds no prototype yet. One that was made up may not.
  const taken = given ? prototypes.map((it) => it.slug) : folders;
  return uniqueSlug(given ?? slugify(state.get(name), 'prototype'), taken);
}

export const earlierSetup = task('earlier-setup', {
  title: 'Read its settings',
  readsOnly: true,
  when: isContinuing,
  input: slugOf,
  run: (chosen, { workspace }): Setup => readSetup(prototypeFolder(workspace, chosen)),
});

export const startSteps: Step[] = [survey, slug, work, which, earlierSetup, wireframe, wireframeDesign, name];
