import type { VoiceGuide } from '../../system/voices.ts';
import { uncapitalise } from '../../text/words.ts';
import type { SampleRecord } from '../sample/records.ts';
import type { Block, BlockWidth, Design, Entity, Place, Screen, ScreenState, Transition } from '../schema.ts';
import { button, type Inline, type Wire } from '../wire.ts';

/** Where a control leads. */
export interface Link extends Place {
  title: string;
  /** Absent for the links that every design has, such as those of the menu. */
  transition?: Transition;
  /** The message to show on arrival. */
  feedback?: string;
}

/** Where a block stands. */
export interface Surround {
  design: Design;
  screen: Screen;
  state: ScreenState;
  block: Block;
  voice: VoiceGuide;
  /** The block's own entity, or else the screen's, or else the design's first. */
  entity: Entity;
  records: SampleRecord[];
  /** The record in hand on a screen about one. A prototype with scripts swaps in the one that was clicked. */
  record: SampleRecord;
  /** Undefined when the control leads nowhere, and should be left out. */
  link(control: string): Link | undefined;
}

export interface BlockDefinition<Key extends string, Content> {
  type: string;
  label: string;
  summary: string;
  /** How it changes on a phone, for the written spec. */
  onPhone?: string;
  region?: 'top' | 'side' | 'main' | 'footer' | 'bottom' | 'notice' | 'overlay';
  /** On a wide screen, neighbours that are not `full` share a row. */
  width?: BlockWidth;
  /** It holds the page's first-level heading. */
  isHeading?: boolean;
  /** A screen may have more than one. */
  repeats?: boolean;
  /** It cannot be added to a design that has no entity. */
  needsEntity?: boolean;
  /** It comes only with a design-system extension, so it is not offered among the others. */
  needsExtension?: boolean;
  /** It shows loaded data, which gives its screen empty, loading and error states. This is its skeleton. */
  loads?: 'rows' | 'cards' | 'tiles' | 'chart' | 'lines';
  /** States that it draws by itself. */
  states?: ScreenState[];
  /** Scripts from `templates/prototype/scripts/` that it shares with other blocks. */
  scripts?: string[];
  /** Other blocks whose stylesheets it builds on. */
  sharesStyles?: string[];
  /** Its stylesheets in `templates/`, where they are not just `blocks/<type>`. */
  sheets?: string[];
  /** The controls that can lead to another screen, each with the key of its wording or a description. */
  controls?: Record<string, string>;
  /** The control that it is pointless without. It is linked as soon as the block is added. */
  mainControl?: string;
  /** CSS selectors of what must be clicked, in turn, before a control shows. */
  clicksBefore?(content: Content, control: string): string[];
  wording(at: Surround): Record<Key, string>;
  /** What `templates/blocks/<type>.html.eta` and the wireframe both draw. */
  content(at: Surround, text: Record<Key, string>): Content;
  wire(content: Content & { text: Record<Key, string> }, phone: boolean): Wire;
}

export type BlockKind = BlockDefinition<string, object>;

export const defineBlock = <Key extends string, Content extends object>(
  definition: BlockDefinition<Key, Content>,
): BlockKind => definition as unknown as BlockKind;

/** The entity's names for the middle of a sentence. */
export const nounsOf = ({ name, plural }: Pick<Entity, 'name' | 'plural'>): { one: string; many: string } => ({
  one: uncapitalise(name),
  many: uncapitalise(plural),
});

export const describeLink = ({ title, feedback }: Link): string =>
  `Opens ${title}${feedback ? ` and shows "${feedback}"` : ''}.`;

export const linkButton = (label: string, link: Link | undefined, primary?: boolean): Inline | undefined =>
  link && label ? button(label, describeLink(link), primary) : undefined;

/** Gathers numbered wording (`title1`, `body1`, `title2`, ...) into items. Emptying an item's first text hides it. */
export function numbered<Key extends string>(
  words: Record<string, string>,
  ...keys: [Key, ...Key[]]
): Record<Key, string>[] {
  const items: Record<string, string>[] = [];
  for (let n = 1; `${keys[0]}${n}` in words; n++)
    items.push(Object.fromEntries(keys.map((key) => [key, words[`${key}${n}`] ?? ''])));
  return items.filter((item) => item[keys[0]]) as Record<Key, string>[];
}
