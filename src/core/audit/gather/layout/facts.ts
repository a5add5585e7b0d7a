export type FlawKind = 'off-screen' | 'collision' | 'covered' | 'clipped' | 'spill' | 'distorted' | 'wrapped' | 'blip';

/** Something that looks wrong at one width. */
export interface Flaw {
  kind: FlawKind;
  /** Which case of its kind it is. Each rule has words for its own. */
  how: string;
  /** The same for this flaw and its like, at every width and on every page. */
  cause: string;
  selector: string;
  /** For people: `the link "Prices"`. */
  name: string;
  /** The name of what it runs into, or out of. */
  other?: string;
}

export interface RangedFlaw extends Flaw {
  widths: [number, number];
}

export interface LayoutFacts {
  layoutFlaws: RangedFlaw[];
  /** Those that appear only once the text is twice its size. */
  enlargedFlaws: RangedFlaw[];
}
