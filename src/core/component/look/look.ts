import type { Brief } from '../brief.ts';
import { partClasses } from '../css/classes.ts';
import { stagedRules } from '../css/staged.ts';
import type { Stylesheet } from '../css/stylesheet.ts';
import { DEFINITIONS } from '../kinds/index.ts';
import { type Box, cascadeOf } from './cascade.ts';
import { type Cell, sampleOf } from './sample.ts';

export interface NamedBox extends Box {
  /** Its part, or else its tag: `control`, `control::before`, `td`. */
  name: string;
}

/** How a component looks in one cell of its matrix. */
export interface Look {
  cell: Cell;
  boxes: NamedBox[];
  /** The box that the cell is about. */
  subject: NamedBox;
}

export type Looker = (cell: Cell) => Look;

export function lookerOf(brief: Brief, { rules }: Stylesheet): Looker {
  const cascade = cascadeOf(stagedRules(rules));
  const parts = new Map(Object.entries(partClasses(brief)).map(([part, className]) => [className, part]));
  const { target, subject = target } = DEFINITIONS[brief.kind];
  return (cell) => {
    const boxes = cascade(sampleOf(brief, cell)).flatMap((box): NamedBox[] => {
      const [className] = box.element.attribs.class?.split(' ') ?? [];
      // A class that is not a part's belongs to a button that only keeps the sample company.
      const name = className ? parts.get(className) : box.element.name;
      return name ? [{ ...box, name: box.pseudo ? `${name}::${box.pseudo}` : name }] : [];
    });
    const named = (name: string): NamedBox | undefined => boxes.find((box) => box.name === name);
    return { cell, boxes, subject: (named(subject) ?? named('message') ?? named('root')) as NamedBox };
  };
}
