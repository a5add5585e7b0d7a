import type { FlawKind } from '../facts.ts';
import type { Area, Areas } from './areas.ts';
import type { Box } from './boxes.ts';
import type { Paint } from './paint.ts';
import type { Sight } from './sight.ts';

/** Two boxes, neither inside the other, that both reach into `area`. */
export interface Overlap {
  a: Box;
  b: Box;
  area: Area;
  /** The box that holds both. */
  common: Box;
}

/** The page at one width. */
export interface Scene extends Areas, Paint, Sight {
  root: Box;
  boxes: Box[];
  overlaps: Overlap[];
  /** What lies at a point of this box, topmost first, without what is fixed over the page. */
  stackAt(box: Box, x: number, y: number): Element[];
}

export interface Sighting {
  kind: FlawKind;
  how: string;
  element: Element;
  other?: Element;
  /** What to mend, where that is not `element`. */
  blamed?: Element[];
  /** Of several alike, the one with the most is shown. */
  amount: number;
}

export type Finder = (scene: Scene) => Sighting[];
