import { LOOKS } from '../../core/system/looks.ts';
import { brandColorSchema, DEFAULT_SETTINGS, type Detail, type SystemSettings } from '../../core/system/settings.ts';
import { choose, color, confirm } from '../engine/questions.ts';
import { group, ifKnown, type Question, type State, type Step } from '../engine/steps.ts';
import { folderName, nameQuestion } from '../parts/names.ts';
import { adoptedSettings, adoptSteps, isAdopting } from './adopt.ts';
import { ASPECTS, DETAILS, type Patch, patched } from './aspects.ts';
import { before, saved } from './before.ts';
import { settingsPanel } from './panels.ts';

const hasSaved = (state: State): boolean => saved(state) !== undefined;

const isSettled = (state: State): boolean => hasSaved(state) || isAdopting(state);
const hasOwnBrand = (state: State): boolean =>
  isAdopting(state) && (ifKnown(() => '--color-brand' in (adoptedSettings(state).adopted?.roles ?? {})) ?? true);

const keepTokens = confirm('keep-tokens', {
  label: 'Existing tokens',
  prompt: 'This project has a design system that Draftline did not make. Keep it?',
  hint: 'Nothing has been changed yet.',
  help: 'Its tokens.css holds the design tokens: named colours, sizes and so on. Draftline can show them and record your approval without changing them.',
  when: (state) => !isAdopting(state) && state.get(before).isForeign,
  local: true,
  default: true,
  yes: { label: 'Keep it', hint: 'Look it over and approve it as it is.' },
  no: { label: 'Make a new one', hint: 'You are asked again before any of its files is replaced.' },
});

const name = nameQuestion({
  quiet: hasSaved,
  default: (state) => saved(state)?.name ?? folderName(state.workspace),
});

const brandColor = color('brand-color', {
  label: 'Brand colour',
  prompt: 'What is your brand colour?',
  hint: 'A code like #d9a400 or a name like teal. Any colour works: text is kept readable for you.',
  help: 'Every shade is worked out from this one (as OKLCH ramps), for light and dark pages. Where it is too pale or too dark to read, a nearby shade that meets WCAG AA stands in, and you are told.',
  schema: brandColorSchema,
  quiet: (state) => hasSaved(state) || hasOwnBrand(state),
  default: (state) => adoptedSettings(state).brandColor,
  panel: (state) => settingsPanel(chosenSettings(state), 'palette'),
});

const look = choose('look', {
  ...ASPECTS.look,
  hint: 'It sets the lettering, corners, shadows and tone together.',
  quiet: isSettled,
  default: (state) => (saved(state) ?? DEFAULT_SETTINGS).look,
  panel: (state) => settingsPanel(chosenSettings(state)),
});

const density = choose('density', {
  ...ASPECTS.density,
  hint: 'The recommended one suits the look that you chose.',
  quiet: isSettled,
  default(state) {
    const earlier = saved(state);
    return earlier?.look === state.get(look) ? earlier.density : LOOKS[state.get(look)].density;
  },
  panel: (state) => settingsPanel(chosenSettings(state), 'spacing-density'),
});

/** The look decides these, so they are only flags. */
const details = DETAILS.map((detail): [Detail, Question<string>] => [
  detail,
  choose<string>(detail, { ...ASPECTS[detail], hint: '', quiet: true }),
]);

export const isOwn = (state: State): boolean => state.find(keepTokens) !== true;

/** The settings as the first questions left them. */
export function chosenSettings(state: State): SystemSettings {
  const given = details.flatMap(([detail, question]) => (state.find(question) ? [[detail, state.get(question)]] : []));
  const patch: Patch = {
    name: state.get(name),
    brandColor: state.get(brandColor),
    look: state.get(look),
    density: state.get(density),
    ...Object.fromEntries(given),
  };
  return patched(adoptedSettings(state), patch);
}

export const settingsSteps: Step[] = [
  ...adoptSteps,
  keepTokens,
  group({ when: isOwn, steps: [name, brandColor, look, density, ...details.map(([, question]) => question)] }),
];
