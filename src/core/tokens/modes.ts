import { Problem } from '../problem.ts';
import { listOf, printable } from '../text/words.ts';
import type { Axis, Selection, TokenSource } from './model.ts';

export const THEME_AXIS = 'theme';

const simplified = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');

export const presetModes = (axes: readonly Axis[]): Selection =>
  Object.fromEntries(axes.map(({ name, preset }) => [name, preset]));

export const modeNames = (axes: readonly Axis[]): string[] => [...new Set(axes.flatMap(({ modes }) => modes))];

/** "dark" also finds "Dark Mode", unless another mode is called just that. */
export function findMode({ modes }: Axis, wanted: string): string | undefined {
  const bare = (name: string): string => simplified(name).replace(/mode|theme|colou?r|scheme/g, '');
  return (
    modes.find((mode) => simplified(mode) === simplified(wanted)) ?? modes.find((mode) => bare(mode) === bare(wanted))
  );
}

/** Each of `names` is a mode, or `axis=mode`. Axes that none of them is on keep their preset. */
export function selectModes({ axes }: Pick<TokenSource, 'axes'>, names: readonly string[]): Selection {
  const selection = presetModes(axes);
  for (const name of names) {
    const [wanted = '', axisName] = name.split('=').reverse();
    const found = axes
      .filter((axis) => axisName === undefined || simplified(axis.name) === simplified(axisName))
      .flatMap((axis) => [findMode(axis, wanted) ?? []].flat().map((mode) => [axis.name, mode]));
    Object.assign(selection, Object.fromEntries(found));
    if (found.length || /^(default|light)$/i.test(name)) continue;
    const next = axes.length ? `Use ${listOf(modeNames(axes), 'or')}.` : 'They have no modes, so leave out --mode.';
    throw new Problem('input', 'unknown-mode', `These tokens have no mode called "${printable(name)}".`, next);
  }
  return selection;
}

/** The light and the dark look, where the tokens have both. */
export function themeModes(source: Pick<TokenSource, 'axes'>): { light: Selection; dark?: Selection } {
  const hasDark = source.axes.some((axis) => findMode(axis, 'dark'));
  const [light, dark] = [selectModes(source, ['light']), hasDark ? selectModes(source, ['dark']) : undefined];
  return { light, dark: JSON.stringify(light) === JSON.stringify(dark) ? undefined : dark };
}
