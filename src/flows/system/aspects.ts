import { withoutRoles } from '../../core/system/adopt/adopted.ts';
import { LOOK_NAMES, LOOKS } from '../../core/system/looks.ts';
import { TYPEFACE_NAMES, VOICES } from '../../core/system/options.ts';
import type { Detail, FullSettings, SystemSettings } from '../../core/system/settings.ts';
import { TYPEFACES } from '../../core/system/typefaces.ts';
import { VOICE_GUIDES } from '../../core/system/voices.ts';
import type { Choice } from '../engine/steps.ts';

export const DETAILS: readonly Detail[] = ['typeface', 'corners', 'motion', 'controls', 'voice', 'contrast'];
export type AspectName = Detail | 'look' | 'density';

interface Aspect<V extends string> {
  label: string;
  prompt: string;
  help: string;
  choices: Choice<V>[];
}

const described = <V extends string>(
  names: readonly V[],
  table: Record<V, { label: string; summary: string }>,
): Choice<V>[] => names.map((value) => ({ value, label: table[value].label, hint: table[value].summary }));

/** Each setting that is picked from a list, in the user's words. */
export const ASPECTS: { [Name in AspectName]: Aspect<FullSettings[Name]> } = {
  look: {
    label: 'Look',
    prompt: 'Which look suits it?',
    help: 'A look is a matched set of typeface, corner radius, shadow, motion and page layout. Each part can be changed on its own when you review the design system.',
    choices: described(LOOK_NAMES, LOOKS),
  },
  density: {
    label: 'Spacing',
    prompt: 'How much should fit on a screen?',
    help: 'Designers call this density. It scales the gaps, the height of buttons and fields, and the size of body text.',
    choices: [
      { value: 'comfortable', label: 'A comfortable amount', hint: 'A balance that suits most products.' },
      { value: 'compact', label: 'As much as possible', hint: 'Tight rows, for people who use it all day.' },
      { value: 'spacious', label: 'Less, with room to breathe', hint: 'Larger text and controls, for casual use.' },
    ],
  },
  typeface: {
    label: 'Lettering',
    prompt: 'Which lettering?',
    help: 'The typeface. Its font files are copied into the design system, so pages load nothing from the internet.',
    choices: described(TYPEFACE_NAMES, TYPEFACES),
  },
  corners: {
    label: 'Corners',
    prompt: 'How round should corners be?',
    help: 'The border radius of buttons, fields, cards and dialogs.',
    choices: [
      { value: 'sharp', label: 'Square', hint: 'No rounding at all.' },
      { value: 'slight', label: 'Barely rounded', hint: 'Crisp, with the edge taken off.' },
      { value: 'soft', label: 'Rounded', hint: 'What most apps have.' },
      { value: 'round', label: 'Very round', hint: 'Buttons become pills.' },
    ],
  },
  motion: {
    label: 'Motion',
    prompt: 'How should things move?',
    help: 'The durations and easing curves of transitions. People who ask their device for reduced motion get none.',
    choices: [
      { value: 'brisk', label: 'Briskly', hint: 'So quick that it is felt more than seen.' },
      { value: 'calm', label: 'Calmly', hint: 'Slower and gentler.' },
      { value: 'lively', label: 'With a bounce', hint: 'Things overshoot a little as they arrive.' },
    ],
  },
  controls: {
    label: 'Buttons and fields',
    prompt: 'How should buttons and fields be drawn?',
    help: 'The edges and fills that all components share.',
    choices: [
      { value: 'outlined', label: 'Thin outlines', hint: 'Plain fields with a fine edge.' },
      { value: 'filled', label: 'Tinted', hint: 'Fields stand out by their shade.' },
      { value: 'heavy', label: 'Heavy outlines', hint: 'Thick, dark edges on everything.' },
    ],
  },
  voice: {
    label: 'Tone of voice',
    prompt: 'How should it speak?',
    help: 'The voice words every stock message: confirmations, errors and empty screens.',
    choices: described(VOICES, VOICE_GUIDES),
  },
  contrast: {
    label: 'Accessibility',
    prompt: 'How easy to read must it be?',
    help: 'The WCAG level that text contrast and the size of controls are held to.',
    choices: [
      { value: 'aa', label: 'The usual standard (AA)', hint: 'What most laws and clients ask for.' },
      { value: 'aaa', label: 'The strictest (AAA)', hint: 'Stronger contrast and larger controls.' },
    ],
  },
};

export type Patch = Partial<Pick<SystemSettings, AspectName | 'name' | 'brandColor'>>;

/** The team's own tokens that a choice takes the place of. */
export const OVERRULED: Partial<Record<keyof Patch, RegExp>> = {
  brandColor: /^--color-(brand|primary|action|button)/,
  density: /^--(space|size)-/,
  typeface: /^--(font-(body|display)|weight-)/,
  corners: /^--radius-/,
  motion: /^--(duration|ease)-/,
};

function overruled(settings: SystemSettings, patch: Patch): SystemSettings {
  const isNewLook = patch.look !== undefined && patch.look !== settings.look;
  const isChosen = (key: keyof Patch): boolean =>
    key in patch &&
    (key === 'brandColor' || key === 'density' ? patch[key] !== settings[key] : true) &&
    !(key === 'density' && isNewLook);
  const patterns = Object.entries(OVERRULED).filter(([key]) => isChosen(key as keyof Patch));
  const { adopted } = settings;
  return adopted
    ? { ...settings, adopted: patterns.reduce((kept, [, roles]) => withoutRoles(kept, roles), adopted) }
    : settings;
}

/** A new look brings its own details, in place of those picked for the old one. Accessibility is no matter of looks. */
export function patched(earlier: SystemSettings, patch: Patch): SystemSettings {
  const settings = overruled(earlier, patch);
  if (!patch.look || patch.look === settings.look) return { ...settings, ...patch };
  const { typeface: _t, corners: _c, motion: _m, controls: _k, voice: _v, ...rest } = settings;
  return { ...rest, density: LOOKS[patch.look].density, ...patch };
}
