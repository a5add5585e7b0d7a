import { SECTION_NAMES, SECTIONS, type SectionName } from '../../core/system/sections.ts';
import { brandColorSchema, nameSchema, type SystemSettings, withLookDefaults } from '../../core/system/settings.ts';
import { choose, color, text } from '../engine/questions.ts';
import { type Question, type State, type Step, task } from '../engine/steps.ts';
import { ASPECTS, type AspectName, type Patch, patched } from './aspects.ts';
import { settingsPanel } from './panels.ts';
import { chosenSettings } from './settings.ts';

type Part = SectionName | 'look' | 'name';

const ASPECT_OF: Partial<Record<Part, AspectName>> = {
  typography: 'typeface',
  'spacing-density': 'density',
  'radius-elevation': 'corners',
  motion: 'motion',
  'component-set': 'controls',
  'copy-language': 'voice',
  'accessibility-platform': 'contrast',
  look: 'look',
};

const sectionOf = (part: Part): SectionName | undefined => SECTION_NAMES.find((section) => section === part);

/** The settings with every change so far. */
export const currentSettings = (state: State): SystemSettings =>
  state.all<Patch>({ id: 'system-change' }).reduce(patched, chosenSettings(state));

/** The questions that change one part. `sentBack` is the section that the user has already pointed at, if any. */
export function changeSteps(sentBack: (state: State) => SectionName | undefined): Step[] {
  const part: Question<Part> = choose<Part>('send-back', {
    label: 'To change',
    prompt: 'Which part should change?',
    hint: 'Changing a part withdraws its approval. The others keep theirs.',
    help: 'Each part is one section of the design system, with an approval of its own. The whole look touches several.',
    choices: [
      ...SECTION_NAMES.map((value) => ({ value, label: SECTIONS[value].label })),
      { value: 'look', label: 'The whole look' },
      { value: 'name', label: 'The name' },
    ],
    quiet: (state) => sentBack(state) !== undefined,
    default: (state) => sentBack(state) ?? 'palette',
    panel: (state) => settingsPanel(currentSettings(state), sectionOf(state.get(part))),
  });
  const aspectOf = (state: State): AspectName => ASPECT_OF[state.get(part)] ?? 'look';
  const panel = (state: State) =>
    settingsPanel(patched(currentSettings(state), patch(state)), sectionOf(state.get(part)));

  const newColor = color('new-color', {
    label: 'Brand colour',
    prompt: 'Which brand colour instead?',
    hint: 'A code like #d9a400 or a name like teal.',
    help: 'Every shade is worked out again from the new colour.',
    when: (state) => state.get(part) === 'palette',
    schema: brandColorSchema,
    default: (state) => currentSettings(state).brandColor,
    panel,
  });
  const newName = text('new-name', {
    label: 'Name',
    prompt: 'What should it be called?',
    hint: 'Prototypes that already exist keep their own names.',
    help: 'The name heads the styleboard, and is offered for new prototypes.',
    when: (state) => state.get(part) === 'name',
    schema: nameSchema,
    default: (state) => currentSettings(state).name,
  });
  const changeTo = choose('change-to', {
    label: 'Changed to',
    about: 'The new choice for the part that was sent back',
    prompt: (state) => ASPECTS[aspectOf(state)].prompt,
    hint: 'The default is what it has now.',
    help: 'The tokens of this section are worked out again, and the styleboard is redrawn.',
    when: (state) => state.get(part) in ASPECT_OF,
    isVerdict: true,
    choices: (state): (typeof ASPECTS)[AspectName]['choices'][number][] => ASPECTS[aspectOf(state)].choices,
    default: (state) => withLookDefaults(currentSettings(state))[aspectOf(state)],
    panel,
  });

  function patch(state: State): Patch {
    if (state.get(part) === 'palette') return { brandColor: state.get(newColor) };
    return state.get(part) === 'name' ? { name: state.get(newName) } : { [aspectOf(state)]: state.get(changeTo) };
  }
  const change = task('system-change', { title: 'Note the change', readsOnly: true, input: patch, run: (it) => it });
  return [part, newColor, newName, changeTo, change];
}
