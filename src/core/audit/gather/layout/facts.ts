export type FlawKind = 'off-screen' | 'collision' | 'covered' | 'clipped' | 'spill' | 'distorted' | 'wrapped' | 'blip';

/** One of the elements that a flaw is about. */
export interface Party {
  selector: string;
  /** What it has in common with its like on this page and on others, and with nothing else. */
  family: string;
  /** For people: `the link "Prices"`. */
  name: string;
}

/** Something that looks wrong at one width. */
export interface Flaw extends Party {
  kind: FlawKind;
  /** Which case of its kind it is. Each rule has words for its own. */
  how: string;
  /** What it runs into, or out of. */
  other?: Party;
}

export interface RangedFlaw extends Flaw {
  widths: [number, number];
}

export interface LayoutFacts {
  layoutFlaws: RangedFlaw[];
  /** Those that appear only once the text is twice its size. */
  enlargedFlaws: RangedFlaw[];
}
