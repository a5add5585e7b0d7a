import * as z from 'zod';
import type { Viewport } from '../audit/plan.ts';
import { TARGETS, type TargetName } from './targets.ts';

const SMALLEST = 280;
const LARGEST = 3840;
/** Below this width, a layout is a phone's. */
export const PHONE_WIDTH = 600;

export const viewportsOf = (target: TargetName): Viewport[] => [
  ...TARGETS[target].defaults,
  ...TARGETS[target].optional,
];

/** The target's own viewport of that size, or else a custom one. */
export function viewportFor(target: TargetName, width: number, height?: number): Viewport {
  const known = [...viewportsOf(target), ...viewportsOf('web')].find(
    (it) => it.width === width && (height ?? it.height) === it.height,
  );
  return (
    known ?? {
      name: `custom-${width}${height ? `x${height}` : ''}`,
      width,
      height: height ?? (width < PHONE_WIDTH ? 800 : 900),
    }
  );
}

/** Reads `1024` or `1024x768`. */
export const sizeSchema = z.string().transform((text, context): { width: number; height?: number } => {
  const [, width, height] = text.match(/^(\d+)(?:px)?(?:[x×](\d+)(?:px)?)?$/i) ?? [];
  const sides = [width, ...(height ? [height] : [])].map(Number);
  if (sides.every((side) => side >= SMALLEST && side <= LARGEST)) return { width: Number(width), height: sides[1] };
  const message = width
    ? `${text} is not a size of screen: each side must be from ${SMALLEST} to ${LARGEST} pixels.`
    : `"${text}" is not a screen size here. Use a width such as 1024, or a size such as 1024x768.`;
  context.addIssue({ code: 'custom', message });
  return z.NEVER;
});

export const describeViewport = ({ name, width, height }: Viewport): string =>
  name.startsWith('custom') ? `${width}×${height}` : `${name.replaceAll('-', ' ')} ${width}×${height}`;
