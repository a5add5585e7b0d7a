import { iconBody } from '../../system/icons.ts';
import { fillTemplate } from '../../workspace/templates.ts';

const TINTS = 4;
const COMPOSITIONS = 5;

/** The same name always gets the same tint. `records.js` in the prototype does the same sum. */
export const tintOf = (name: string): number =>
  ([...name].reduce((sum, letter) => sum + (letter.codePointAt(0) ?? 0), 0) % TINTS) + 1;

/** A picture in the brand's tints: simple shapes behind a line drawing of the subject. */
export const artwork = (subject: string, variation: number): string =>
  fillTemplate('components/artwork.svg', {
    drawing: iconBody(subject).replace(/ stroke-width="2"/g, ''),
    tint: ((variation + TINTS - 1) % TINTS) + 1,
    composition: variation % COMPOSITIONS,
  }).replace(/\n\s*/g, '');
