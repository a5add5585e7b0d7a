import * as z from 'zod';
import { type CodeChoices, readChoices } from '../../core/component/code/choices.ts';
import { pathsOf } from '../../core/component/code/names.ts';
import {
  type CodeTarget,
  FLAVOURS,
  type Flavour,
  type Primitives,
  primitivesFor,
  TOKENS_FILE,
  usesTypeScript,
  usualFlavour,
  usualFolder,
  usualNaming,
  usualPrimitives,
} from '../../core/component/code/target.ts';
import { usualTokenSettings } from '../../core/component/code/token-settings.ts';
import type { ComponentPlan } from '../../core/component/plan.ts';
import { shownPath, type Workspace } from '../../core/workspace/workspace.ts';
import { pathInside } from '../../core/workspace/write.ts';
import type { Panel } from '../engine/panel.ts';
import { badAnswer, choose, confirm, path, text } from '../engine/questions.ts';
import {
  type Choice,
  derived,
  group,
  type Question,
  type Source,
  type State,
  type Step,
  task,
} from '../engine/steps.ts';
import { fact } from '../parts/facts.ts';

const FLAVOUR_HINTS: Record<Flavour, string> = {
  'react-tailwind': 'Utility classes on your tokens.',
  'react-css-modules': 'A stylesheet beside the component.',
  vue: 'One file, with scoped styles.',
  svelte: 'One file for Svelte 5, with scoped styles.',
  html: 'Markup to copy, a stylesheet, and a script where one is needed.',
};
const PRIMITIVES: Record<Primitives, Omit<Choice, 'value'>> = {
  native: { label: 'Native elements', hint: 'No library is needed.' },
  radix: { label: 'Radix', hint: 'Radix looks after the focus, the keys and the placing.' },
  headless: { label: 'Headless UI', hint: 'Headless UI looks after the focus and the keys.' },
};
const RUNNERS = { vitest: 'Vitest', jest: 'Jest', none: 'No tests' } as const;

async function detect(workspace: Workspace, folder?: string) {
  const { detectStack } = await import('../../core/project/stack.ts');
  return detectStack(workspace, { folder, ignore: [TOKENS_FILE] });
}

const project = task('code-project', {
  title: 'Look at the project',
  readsOnly: true,
  input: () => null,
  run: (_, { workspace }) => detect(workspace),
});

const earlier: Source<CodeChoices | null> = { id: 'code-earlier' };

/** The earlier choices hold as long as the stack does. */
function kept(state: State): CodeChoices | undefined {
  const choices = state.get(earlier);
  return choices?.flavour === state.get(flavour) ? choices : undefined;
}

export const flavour: Question<Flavour | 'none'> = choose('code', {
  label: 'Code',
  about: 'What to write the code in:',
  prompt: 'What should its code be written in?',
  hint: (state) => {
    const { framework, isNative } = state.get(project);
    if (isNative) return 'This is a React Native app, and all of these are for the web.';
    return framework ? 'The recommended one is what this project uses.' : 'There is no app here yet, so any will do.';
  },
  help: 'All are made from the same CSS, so they look the same. Draftline reads package.json to tell the stack, and installs nothing.',
  choices: [
    ...(Object.keys(FLAVOURS) as Flavour[]).map((value) => ({
      value,
      label: FLAVOURS[value].label,
      hint: FLAVOUR_HINTS[value],
    })),
    { value: 'none', label: 'No code', hint: 'Only the spec and its page are written.' },
  ],
  default: (state) =>
    state.get(earlier)?.flavour ?? (state.get(project).isNative ? 'none' : usualFlavour(state.get(project))),
});

export const wantsCode = (state: State): boolean => state.get(flavour) !== 'none';
const flavourOf = (state: State): Flavour => state.get(flavour) as Flavour;

export const folder = path('code-folder', {
  label: 'Folder',
  prompt: 'Which folder should the code go in?',
  hint: 'You are asked before any file of yours is replaced.',
  help: `The component goes there with its test, and with ${TOKENS_FILE} and the fonts, which all components share. In a monorepo, the folder decides which package's stack is used.`,
  schema: z.string().min(1, 'Name a folder.'),
  check: (typed, { workspace }) => void pathInside(workspace.root, typed),
  default: (state) => {
    const before = state.get(earlier);
    return before ? before.folder || '.' : usualFolder(flavourOf(state), state.get(project));
  },
});

const home = task('code-home', {
  title: 'Look at the components that are there',
  readsOnly: true,
  blames: folder,
  input: (state) => state.get(folder),
  async run(typed, { workspace }) {
    const dir = pathInside(workspace.root, typed.replaceAll('\\', '/'));
    const [stack, shown] = [await detect(workspace, dir), shownPath(workspace, dir)];
    return { stack, folder: shown, ...usualTokenSettings(workspace.root, shown, stack) };
  },
});

export const target: Source<CodeTarget> = { id: 'code-target' };

export const describeTarget = ({ flavour, typescript, primitives, testRunner }: CodeTarget): string =>
  [
    FLAVOURS[flavour].label,
    typescript ? 'TypeScript' : 'JavaScript',
    ...(primitives === 'native' ? [] : [PRIMITIVES[primitives].label]),
    RUNNERS[testRunner],
  ].join(', ');

/** The questions that lead to `target`. What was detected is shown as a whole, and asked one by one only on request. */
export function targetSteps(planOf: (state: State) => ComponentPlan): Step[] {
  const panel = (state: State): Panel => {
    const chosen = state.get(target);
    const { dir, stem } = pathsOf(planOf(state), chosen);
    const draw = ({ width }: { width: number }) => [
      ...fact('Stack', describeTarget(chosen), width),
      ...fact('Files', `${chosen.folder || '.'}/${dir}${stem()}.*`, width),
      ...fact('Variables', `--${chosen.tokenPrefix}-color-action, and so on`, width),
      ...fact(
        'Dark mode',
        chosen.darkMode === 'system' ? "Follows the system's setting" : "Follows your app's switch",
        width,
      ),
    ];
    return { essential: true, pages: [{ title: 'The code', draw }] };
  };

  const asFound = confirm('code-as-detected', {
    label: 'As detected',
    about: "Follow the project's language, file names and test runner, as they were detected?",
    prompt: 'Write it like this?',
    hint: 'This follows what the project already does.',
    help: 'Each of these also has a flag of its own, which overrules what was detected.',
    implied: true,
    panel,
    default: true,
    yes: { label: 'Yes, like this' },
    no: { label: 'Change something', hint: 'Choose the language, the file names, the test runner and more.' },
  });
  const detail = { quiet: (state: State) => state.get(asFound), panel };
  const stackOf = (state: State) => state.get(home).stack;

  const language = choose('language', {
    ...detail,
    label: 'Language',
    prompt: 'TypeScript or JavaScript?',
    hint: 'The code is the same, with or without its types.',
    help: 'A project with a tsconfig.json, and a folder with no project yet, get TypeScript.',
    choices: [
      { value: 'typescript', label: 'TypeScript' },
      { value: 'javascript', label: 'JavaScript' },
    ],
    default: (state) =>
      (kept(state)?.typescript ?? usesTypeScript(flavourOf(state), stackOf(state))) ? 'typescript' : 'javascript',
  });

  const naming = choose('file-names', {
    ...detail,
    label: 'File names',
    prompt: 'How are its files named?',
    hint: 'The recommended way is that of the components already there.',
    help: 'With a folder each, a React component also gets an index file.',
    choices: [
      { value: 'pascal', label: 'RadioGroup' },
      { value: 'kebab', label: 'radio-group' },
      { value: 'pascal-folder', label: 'RadioGroup/RadioGroup', hint: 'A folder for each component.' },
      { value: 'kebab-folder', label: 'radio-group/radio-group', hint: 'A folder for each component.' },
    ],
    default: (state) => kept(state)?.naming ?? usualNaming(flavourOf(state), stackOf(state)),
  });

  const possible = (state: State): Primitives[] => primitivesFor(planOf(state).kind, flavourOf(state));
  const primitives = choose('build-on', {
    ...detail,
    label: 'Built on',
    about: 'What a React dialog, tabs, menu, tooltip or toast is built on: native, radix or headless',
    prompt: 'What should it be built on?',
    hint: 'A library is recommended only if the project has it.',
    help: 'Radix has a dialog, tabs, a menu, a tooltip and a toast. Headless UI has the first three. Both are used for React only.',
    when: (state) => possible(state).length > 1,
    choices: (state) => possible(state).map((value) => ({ value, ...PRIMITIVES[value] })),
    default: (state) =>
      possible(state).find((it) => it === kept(state)?.primitives) ??
      usualPrimitives(planOf(state).kind, flavourOf(state), stackOf(state)),
  });

  const testRunner = choose('test-runner', {
    ...detail,
    label: 'Tests',
    prompt: 'Which runner are its tests for?',
    hint: 'They use Testing Library with either.',
    help: 'The tests check roles, names, states and keys, and need no set-up file.',
    choices: (['vitest', 'jest', 'none'] as const).map((value) => ({ value, label: RUNNERS[value] })),
    default: (state) => kept(state)?.testRunner ?? stackOf(state).testRunner ?? 'vitest',
  });

  const prefix = text('token-prefix', {
    ...detail,
    label: 'Token prefix',
    prompt: 'What should the names of its CSS variables start with?',
    hint: "It keeps the tokens apart from your own variables, and from Tailwind's.",
    help: 'With dl, the token --color-action is --dl-color-action in the code. All components in a folder share one prefix.',
    schema: z.string().regex(/^[a-z][a-z0-9]{0,15}$/, 'Use one short word in small letters, such as dl or acme.'),
    check(typed, state) {
      const { stack, tokenPrefix, isSettled, folder } = state.get(home);
      if (typed === tokenPrefix) return;
      if (isSettled)
        throw badAnswer(
          `The components in ${folder} use --${tokenPrefix}-, and would lose their tokens.`,
          `Use ${tokenPrefix}, or choose another folder.`,
        );
      if (typed === 'tw' || stack.variablePrefixes.includes(typed))
        throw badAnswer(
          `The project already has variables that start with --${typed}-.`,
          `Use another word, such as ${tokenPrefix}.`,
        );
    },
    default: (state) => state.get(home).tokenPrefix,
  });

  const darkMode = choose('dark-mode', {
    ...detail,
    label: 'Dark mode',
    prompt: 'When should it turn dark?',
    hint: 'It should do so when the rest of the app does.',
    help: 'Either way, the dark tokens apply inside an element with class="dark" or data-theme="dark".',
    choices: [
      { value: 'switch', label: 'When the app says so', hint: 'Inside class="dark" or data-theme="dark".' },
      { value: 'system', label: "With the system's setting", hint: 'Also when the computer is set to dark.' },
    ],
    default: (state) => state.get(home).darkMode,
  });

  const chosen = derived(target, (state) => ({
    flavour: flavourOf(state),
    folder: state.get(home).folder,
    naming: state.get(naming),
    typescript: state.get(language) === 'typescript',
    primitives: state.find(primitives) ?? 'native',
    testRunner: state.get(testRunner),
    tokenPrefix: state.get(prefix),
    darkMode: state.get(darkMode),
    stack: stackOf(state),
  }));

  return [
    project,
    task(earlier.id, {
      title: 'Look how its code was last written',
      readsOnly: true,
      input: (state) => planOf(state).name,
      run: (name, { workspace }) => readChoices(workspace, name),
    }),
    flavour,
    group({
      when: wantsCode,
      steps: [folder, home, asFound, language, naming, primitives, testRunner, prefix, darkMode, chosen],
    }),
  ];
}
