import type { Viewport } from '../../core/audit/plan.ts';
import { removeIfUnbuilt, type Setup, writeSetup } from '../../core/prototype/config.ts';
import { TARGET_NAMES, TARGETS } from '../../core/prototype/targets.ts';
import { describeViewport, sizeSchema, viewportFor, viewportsOf } from '../../core/prototype/viewports.ts';
import { hang, line, wrap } from '../../core/text/lines.ts';
import { capitalise } from '../../core/text/words.ts';
import { prototypeFolder } from '../../core/workspace/workspace.ts';
import type { Panel } from '../engine/panel.ts';
import { choose, chooseMany, text } from '../engine/questions.ts';
import { derived, type State, type Step, task } from '../engine/steps.ts';
import { VIEWPORTS } from './shared.ts';
import { sketchPanel } from './sketch.ts';
import { earlierSetup, isContinuing, slugOf } from './start.ts';

/** The sketch, with a second page for what the target demands. */
function targetPanel(state: State): Panel | undefined {
  const { label, constraints, defaults } = TARGETS[state.get(target)];
  const sketch = sketchPanel(state);
  const draw = ({ width }: { width: number }) => [
    ...wrap(`Checked at ${defaults.map(describeViewport).join(', ')}.`, width),
    ...constraints.flatMap((rule) => hang(line('• ', 'muted'), rule, width)),
  ];
  return (
    sketch && { ...sketch, pages: [...sketch.pages.slice(0, 1), { title: `${label}: its rules`, draw }], noun: 'pages' }
  );
}

export const target = choose('target', {
  label: 'Runs as',
  prompt: 'Where will it run?',
  hint: 'This sets the screen sizes, and the rules that it is checked against.',
  help: 'This is the target platform. The prototype is made of web pages whichever you choose, and the constraints of the platform are recorded in config.json for the developers.',
  choices: TARGET_NAMES.map((value) => ({ value, label: TARGETS[value].label, hint: TARGETS[value].summary })),
  quiet: isContinuing,
  default: (state) => state.find(earlierSetup)?.target ?? 'web',
  panel: targetPanel,
});

const CUSTOM = 'custom';

/** A size that the target does not list is written as its measures. */
const flagOf = (state: State, { name, width, height }: Viewport): string =>
  viewportsOf(state.get(target)).some((it) => it.name === name && it.width === width && it.height === height)
    ? name
    : `${width}x${height}`;

function usualViewports(state: State): Viewport[] {
  const before = state.find(earlierSetup);
  return before?.target === state.get(target) ? before.viewports : TARGETS[state.get(target)].defaults;
}

const viewports = chooseMany('viewports', {
  label: 'Screen sizes',
  about: 'Which screen sizes matter? Names or sizes: mobile,desktop or 375,1440 or 1024x768',
  prompt: 'Which screen sizes matter?',
  hint: 'Every screen is checked at each size that you tick.',
  help: 'These are the viewports, as width × height in CSS pixels. The pages adapt to any size; these are the ones that are measured and approved. The flag also takes plain sizes: --viewports 375,1440 or 1024x768.',
  choices: (state) => [
    ...viewportsOf(state.get(target)).map((it) => ({ value: it.name, label: capitalise(describeViewport(it)) })),
    { value: CUSTOM, label: 'Another size' },
  ],
  other: sizeSchema,
  quiet: isContinuing,
  default: (state) => usualViewports(state).map((it) => flagOf(state, it)),
  panel: sketchPanel,
});

const customSize = text('custom-size', {
  label: 'Other size',
  prompt: 'Which other size?',
  hint: 'A width in pixels, such as 1024, or a width and a height, such as 1024x768.',
  help: 'Each side can be from 280 to 3840 CSS pixels.',
  when: (state) => state.get(viewports).includes(CUSTOM),
  schema: sizeSchema,
  default: '1024x768',
});

const depth = choose('depth', {
  label: 'How real',
  prompt: 'How real should it feel?',
  hint: 'You see it in your browser afterwards.',
  help: 'This is the interaction depth. Nothing is ever sent anywhere: what a reviewer types stays in their own browser tab. With a pretend server (data-fed), the pages fetch their records from a mock API, whose contract is written to mocks/ for the developers.',
  choices: [
    { value: 'visual-only', label: 'Pictures only', hint: 'Screens to look at; nothing to click.' },
    { value: 'click-through', label: 'Click-through', hint: 'Buttons and links lead to other screens.' },
    { value: 'realistic', label: 'Like the real thing', hint: 'Forms check what you type, and what you add shows up.' },
    {
      value: 'data-fed',
      label: 'With a pretend server',
      hint: 'Like the real thing, and you can see it when data is slow, missing or refused.',
    },
  ],
  quiet: isContinuing,
  default: (state) => state.find(earlierSetup)?.depth ?? 'click-through',
  panel: sketchPanel,
});

const chosenViewports = derived(VIEWPORTS, (state): Viewport[] => {
  const known = viewportsOf(state.get(target));
  const sizes = state.get(viewports).flatMap((it) => {
    const size = it === CUSTOM ? state.get(customSize) : it;
    if (typeof size === 'string') return known.filter(({ name }) => name === size);
    // A size that is already in config.json keeps the name that it has there.
    const kept = usualViewports(state).find(({ width, height }) => width === size.width && height === size.height);
    return [kept ?? viewportFor(state.get(target), size.width, size.height)];
  });
  return [...new Map(sizes.map((it) => [`${it.width}x${it.height}`, it])).values()];
});

export const configured = task('config', {
  title: 'Save the settings',
  input(state): { slug: string; setup: Setup } {
    const setup = { target: state.get(target), viewports: state.get(chosenViewports), depth: state.get(depth) };
    return { slug: slugOf(state), setup };
  },
  run({ slug, setup }, { workspace, previous }): { slug: string; setup: Setup } {
    const earlier = (previous as { slug: string } | undefined)?.slug ?? slug;
    if (earlier !== slug) removeIfUnbuilt(prototypeFolder(workspace, earlier));
    writeSetup(prototypeFolder(workspace, slug), setup);
    return { slug, setup };
  },
});

export const setupSteps: Step[] = [target, viewports, customSize, chosenViewports, depth, configured];
