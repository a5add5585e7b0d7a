import type { TokenTable } from '../tokens/table.ts';
import { overlayScales } from './adopt/overlay.ts';
import { derivePalette } from './palette.ts';
import { access, controls, motion, shape, spacing, typography } from './scales.ts';
import { type SystemSettings, withLookDefaults } from './settings.ts';

/** The whole token layer. The same settings always give the same tokens. */
export function deriveTokens(chosen: SystemSettings): TokenTable {
  const settings = withLookDefaults(chosen);
  const palette = derivePalette(settings);
  const shapes = shape(settings);
  const derived = {
    light: {
      ...palette.light,
      ...typography(settings),
      ...spacing(settings),
      ...shapes.light,
      ...motion(settings),
      ...controls(settings),
      ...access(settings),
    },
    dark: { ...palette.dark, ...shapes.dark },
  };
  return chosen.adopted ? overlayScales(derived, chosen.adopted) : derived;
}
