import type { Scene, Sighting } from './scene.ts';

export function findDistorted({ boxes, isSeen }: Scene): Sighting[] {
  return boxes.flatMap(({ element, style, isSolid }): Sighting[] => {
    if (!isSolid || !(element instanceof HTMLImageElement)) return [];
    const { naturalWidth, naturalHeight, currentSrc } = element;
    // Spacers and strips are made to be stretched, and a drawing keeps its own proportions.
    if (Math.min(naturalWidth, naturalHeight) < 16 || style.objectFit !== 'fill') return [];
    if (/\.svgz?([?#]|$)/i.test(currentSrc)) return [];
    if (
      currentSrc.startsWith('data:image/svg') &&
      /viewBox/.test(currentSrc) &&
      !/preserveAspectRatio/.test(currentSrc)
    )
      return [];
    const padding = (...sides: string[]): number => sides.reduce((sum, side) => sum + Number.parseFloat(side), 0);
    const width = element.clientWidth - padding(style.paddingLeft, style.paddingRight);
    const height = element.clientHeight - padding(style.paddingTop, style.paddingBottom);
    const stretch = width / height / (naturalWidth / naturalHeight);
    const amount = Math.max(stretch, 1 / stretch);
    if (Math.min(width, height) < 16 || Math.max(width, height) < 40 || amount < 1.15 || !isSeen(element)) return [];
    return [{ kind: 'distorted', how: stretch > 1 ? 'wide' : 'narrow', element, amount }];
  });
}
