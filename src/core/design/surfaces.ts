import type { Screen, Surface } from './schema.ts';

/** Targets that look and behave alike. Each has a stylesheet and a piece of chrome in `templates/targets/`. */
export type Family = 'phone' | 'extension' | 'desktop';

const FAMILIES: Record<string, Family> = {
  'mobile-native': 'phone',
  'chrome-extension': 'extension',
  electron: 'desktop',
  tauri: 'desktop',
};

export const familyOf = (target: string | undefined): Family | undefined => FAMILIES[target ?? ''];

/** The main one comes first. */
const SURFACES_OF: Partial<Record<Family, Surface[]>> = {
  extension: ['side-panel', 'popup', 'options'],
  desktop: ['main-window', 'secondary'],
};

export function surfaceOf(target: string, { surface }: Screen): Surface | undefined {
  const family = familyOf(target);
  const own = (family && SURFACES_OF[family]) ?? [];
  return own.find((it) => it === surface) ?? own[0];
}
