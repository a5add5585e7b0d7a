import * as z from 'zod';
import { isOpaque, toHex } from '../tokens/color.ts';
import { type Adopted, adoptedSchema } from './adopt/adopted.ts';
import { LOOK_NAMES, LOOKS } from './looks.ts';
import { CONTRASTS, CONTROL_STYLES, CORNERS, DENSITIES, MOTIONS, TYPEFACE_NAMES, VOICES } from './options.ts';

const MAX_NAME_LENGTH = 60;

export const nameSchema = z
  .string()
  .min(1, 'Type a name. It can be changed later.')
  .max(MAX_NAME_LENGTH, `Keep the name to ${MAX_NAME_LENGTH} characters, so that it fits on a phone.`);

export const brandColorSchema = z.string().transform((text, context) => {
  const css = /^([\da-f]{3}|[\da-f]{6})$/i.test(text)
    ? `#${text}`
    : text.replace(/^([a-z]+) ([a-z ]+)$/i, (name) => name.replaceAll(' ', ''));
  const hex = toHex(css);
  if (hex && isOpaque(css)) return hex;
  const message = hex
    ? 'A brand colour cannot be see-through. Use a solid one, like #d9a400.'
    : `"${text}" is not a colour. Use a code like #d9a400, or a name like teal.`;
  context.addIssue({ code: 'custom', message });
  return z.NEVER;
});

/** What the user chose. Where an optional choice is absent, the look decides. */
export const settingsSchema = z.looseObject({
  version: z.literal(1),
  name: nameSchema,
  brandColor: brandColorSchema,
  look: z.enum(LOOK_NAMES),
  density: z.enum(DENSITIES),
  typeface: z.enum(TYPEFACE_NAMES).optional(),
  corners: z.enum(CORNERS).optional(),
  motion: z.enum(MOTIONS).optional(),
  controls: z.enum(CONTROL_STYLES).optional(),
  voice: z.enum(VOICES).optional(),
  contrast: z.enum(CONTRASTS).optional(),
  adopted: adoptedSchema.optional(),
});

export type SystemSettings = z.infer<typeof settingsSchema>;
export type Detail = 'typeface' | 'corners' | 'motion' | 'controls' | 'voice' | 'contrast';
export type FullSettings = SystemSettings & { [Key in Detail]-?: NonNullable<SystemSettings[Key]> };

export function withLookDefaults(settings: SystemSettings): FullSettings {
  const look = LOOKS[settings.look];
  return {
    ...settings,
    typeface: settings.typeface ?? look.typeface,
    corners: settings.corners ?? look.corners,
    motion: settings.motion ?? look.motion,
    controls: settings.controls ?? look.controls,
    voice: settings.voice ?? look.voice,
    contrast: settings.contrast ?? 'aa',
  };
}

export const withAdopted = (settings: SystemSettings, adopted: Adopted): SystemSettings => ({
  ...settings,
  brandColor: adopted.roles['--color-brand']?.light ?? settings.brandColor,
  adopted,
});

export const DEFAULT_SETTINGS: SystemSettings = {
  version: 1,
  name: 'My product',
  brandColor: '#1a5fd0',
  look: 'clean',
  density: 'comfortable',
};
