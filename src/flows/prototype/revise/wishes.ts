import * as z from 'zod';
import { blockKind } from '../../../core/design/blocks/index.ts';
import { applyEdit } from '../../../core/design/edits/index.ts';
import { type Extension, proposeExtension, saveExtension } from '../../../core/system/extensions.ts';
import { passGate } from '../../../core/system/gate.ts';
import { brandColorSchema } from '../../../core/system/settings.ts';
import { blank, fit, type Line, line, span, swatch, wrap } from '../../../core/text/lines.ts';
import { choose, color, confirm, text } from '../../engine/questions.ts';
import { group, type State, type Step, task } from '../../engine/steps.ts';
import { approverSteps } from '../../parts/names.ts';
import { gateCheck } from '../gate.ts';
import { configured } from '../setup.ts';
import { AREA, type Branch, commentOf, designOf, revisionPanel, scopeOf } from './shared.ts';

const HELP =
  'Pages may use only what the design system has. Anything more is an extension: it is written up in its extensions folder, and is used only once you approve it.';

const block = choose('block', {
  label: 'Block',
  about: 'The id of the block that gets a colour of its own',
  prompt: 'Which part should have its own colour?',
  hint: 'It gets a tinted panel, and its buttons and links take the colour.',
  help: HELP,
  choices: (state) =>
    scopeOf(state).screen.blocks.flatMap(({ id, type }) =>
      blockKind(type).region ? [] : [{ value: id, label: blockKind(type).label }],
    ),
  initial: (state) => commentOf(state)?.block,
  panel: (state) => revisionPanel(state),
});

const accent = color('accent', {
  label: 'Colour',
  prompt: 'Which colour?',
  hint: 'A code like #d9a400 or a name like teal. Text on it is kept readable.',
  help: HELP,
  schema: brandColorSchema,
});

const short = (most: number): z.ZodType<string, string> =>
  z.string().min(1, 'Type something.').max(most, `Keep it to ${most} characters.`);
const marking = (state: State, title: string, purpose: string) =>
  ({ type: 'add-proposal', screen: scopeOf(state).screen.id, title, purpose }) as const;

const component = text('component', {
  label: 'Component',
  prompt: 'What is the new part called?',
  hint: 'Something that is not among the blocks, such as a map or a video player.',
  help: HELP,
  schema: short(40),
  check: (title, state) => void applyEdit(designOf(state), marking(state, title, '')),
});

const purpose = text('purpose', {
  label: 'Purpose',
  prompt: 'What is it for?',
  hint: 'One sentence. Its place is marked on the screen with this, for whoever designs it.',
  help: HELP,
  schema: short(200),
});

const proposed = task('extension', {
  title: 'Write up the extension',
  input(state) {
    const prototype = state.get(configured).slug;
    if (state.get(AREA) === 'component') return { prototype, name: state.get(component), reason: state.get(purpose) };
    const hex = state.get(accent);
    return {
      prototype,
      name: `Accent ${hex}`,
      reason: `A part of ${scopeOf(state).screen.title} needs a colour of its own.`,
      color: hex,
    };
  },
  run(wish, { workspace }): Extension {
    const extension = proposeExtension(workspace, passGate(workspace), wish);
    return extension.status === 'approved' ? extension : saveExtension(workspace, extension);
  },
});

function extensionLines({ reason, tokens, file }: Extension, width: number): Line[] {
  const shades = Object.entries(tokens?.light ?? {}).map(
    ([name, hex]): Line => [
      swatch(hex, 3),
      swatch(tokens?.dark[name] ?? hex, 3),
      blank(1),
      ...fit(line(hex), 9),
      span(name, 'muted'),
    ],
  );
  return [...wrap(reason, width), ...wrap(`Written up in ${file}`, width, 'muted'), ...shades];
}

const isOpen = (state: State): boolean => state.get(proposed).status !== 'approved';

const agreed = confirm('approve-extension', {
  label: 'Extension',
  prompt: 'The design system does not have this. Add it?',
  hint: 'It is then there for every prototype in this project.',
  help: HELP,
  when: isOpen,
  default: false,
  isVerdict: true,
  yes: { label: 'Approve it, and make the change' },
  no: { label: 'No: leave everything as it is' },
  panel: (state) => ({
    essential: true,
    pages: [{ title: state.get(proposed).name, draw: ({ width }) => extensionLines(state.get(proposed), width) }],
  }),
});

const { approver, steps: whoApproves } = approverSteps((state) => state.get(gateCheck).system.approvedBy);

const decided = task('extension-decision', {
  title: 'Record the decision',
  when: isOpen,
  input: (state): Extension => ({
    ...state.get(proposed),
    status: state.get(agreed) ? 'approved' : 'rejected',
    decidedBy: state.find(approver),
  }),
  run: (extension, { workspace }) => saveExtension(workspace, extension),
});

const deciding: Step[] = [
  proposed,
  agreed,
  group({ when: (state) => state.find(agreed) === true, steps: whoApproves }),
  decided,
];
const granted = (state: State): Extension | undefined =>
  [state.find(decided) ?? state.get(proposed)].find(({ status }) => status === 'approved');

export const colorWish: Branch = {
  value: 'color',
  label: 'A colour that the design system lacks',
  hint: 'For one part of a screen. You approve it as an extension.',
  onScreen: true,
  steps: [block, accent, ...deciding],
  editOf(state) {
    const extension = granted(state)?.id;
    return extension
      ? { type: 'accent-block', screen: scopeOf(state).screen.id, block: state.get(block), extension }
      : undefined;
  },
};

export const componentWish: Branch = {
  value: 'component',
  label: 'A part that is not on the list',
  hint: 'Its place is marked, and you approve it as an extension.',
  onScreen: true,
  steps: [component, purpose, ...deciding],
  editOf: (state) => granted(state) && marking(state, state.get(component), state.get(purpose)),
};
