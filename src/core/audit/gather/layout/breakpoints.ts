import type { Tab } from '../tab.ts';

const LENGTH = String.raw`(?:calc\()?([\d.]+)(px|r?em)\)?`;
const WIDTH_FIRST = new RegExp(String.raw`(min-|max-)?(?:device-)?width\s*(:|[<>]?=|[<>])\s*${LENGTH}`, 'g');
const LENGTH_FIRST = new RegExp(String.raw`${LENGTH}\s*([<>]=?)\s*width`, 'g');
const MIRRORED: Record<string, string> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };
const PREFIXED: Record<string, string> = { 'min-': '>=', 'max-': '<=' };

function edgesOf(comparison: string, amount = '', unit = ''): number[] {
  const pixels = Number(amount) * (unit === 'px' ? 1 : 16);
  if (comparison === '>=' || comparison === '<') return [Math.ceil(pixels)];
  if (comparison === '<=' || comparison === '>') return [Math.floor(pixels) + 1];
  return [Math.ceil(pixels), Math.floor(pixels) + 1];
}

/** Each whole width whose styles may differ from those one pixel narrower. The most used come first. */
export function breakpointsIn(media: readonly string[]): number[] {
  const uses = new Map<number, number>();
  for (const query of new Set(media)) {
    const edges = [
      ...[...query.matchAll(WIDTH_FIRST)].flatMap(([, prefix = '', sign = '', amount, unit]) =>
        edgesOf(PREFIXED[prefix] ?? sign, amount, unit),
      ),
      ...[...query.matchAll(LENGTH_FIRST)].flatMap(([, amount, unit, sign = '']) =>
        edgesOf(MIRRORED[sign] ?? '', amount, unit),
      ),
    ];
    for (const edge of edges) uses.set(edge, (uses.get(edge) ?? 0) + 1);
  }
  return [...uses].sort(([a, usesA], [b, usesB]) => usesB - usesA || a - b).map(([edge]) => edge);
}

/** The browser's tools can read the stylesheets of other origins too. */
export async function allMedia({ devtools, inTime }: Tab): Promise<string[]> {
  await inTime(Promise.all([devtools.send('DOM.enable'), devtools.send('CSS.enable')]));
  const { medias } = await inTime(devtools.send('CSS.getMediaQueries'));
  await inTime(Promise.all([devtools.send('CSS.disable'), devtools.send('DOM.disable')]));
  return medias.map(({ text }) => text);
}
