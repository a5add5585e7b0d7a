import * as z from 'zod';

export const FIELD_TYPES = [
  'text',
  'long-text',
  'number',
  'money',
  'date',
  'choice',
  'yes-no',
  'email',
  'link',
  'image',
  'person',
  'reference',
] as const;
export const STATES = ['default', 'empty', 'loading', 'error', 'success'] as const;
export const BLOCK_WIDTHS = ['full', 'wide', 'half', 'narrow'] as const;
export const SURFACES = ['popup', 'side-panel', 'options', 'main-window', 'secondary'] as const;
export const STYLES = ['tight', 'airy', 'branded', 'quiet', 'loud', 'centred'] as const;
export const OFFERS = ['software', 'goods', 'service'] as const;
export const MAX_BLOCKS = 8;
export const MAX_FIELDS = 40;

export type FieldType = (typeof FIELD_TYPES)[number];
export type BlockWidth = (typeof BLOCK_WIDTHS)[number];
export type Surface = (typeof SURFACES)[number];
export type Style = (typeof STYLES)[number];
export type Offer = (typeof OFFERS)[number];
export type ScreenState = (typeof STATES)[number];

/** Ids become file names, element ids and flag values. */
export const idSchema = z
  .string()
  .max(100)
  .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'Use lower-case letters, digits and single dashes');

const valueSchema = z.union([z.string(), z.number(), z.boolean(), z.null()]);
const shareSchema = z.number().min(0).max(1);

/** What a column of the user's file looked like. Sample values are made up to match. */
export const shapeSchema = z.looseObject({
  /** The share of records that have no value. */
  blank: shareSchema.optional(),
  min: z.number().optional(),
  median: z.number().optional(),
  max: z.number().optional(),
  decimals: z.number().int().min(0).max(10).optional(),
  /** Shown after a number. */
  unit: z.string().optional(),
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
  /** The share of each choice, or of yes and of no. */
  weights: z.array(shareSchema).optional(),
  /** For a code: its fixed start, then `9` for a digit, `A` for a capital and `a` for a small letter. */
  prefix: z.string().optional(),
  pattern: z.string().optional(),
});

export const fieldSchema = z.looseObject({
  id: idSchema,
  name: z.string().min(1),
  type: z.enum(FIELD_TYPES),
  required: z.boolean().optional(),
  choices: z.array(z.string().min(1)).optional(),
  /** For a reference: the id of the entity that it points at. */
  entity: idSchema.optional(),
  /** For money: an ISO 4217 code. US dollars when absent. */
  currency: z
    .string()
    .regex(/^[A-Z]{3}$/)
    .optional(),
  shape: shapeSchema.optional(),
});

export const entitySchema = z.looseObject({
  id: idSchema,
  name: z.string().min(1),
  plural: z.string().min(1),
  /** The first field names a record. */
  fields: z.array(fieldSchema).min(1).max(MAX_FIELDS),
  /** The user's own names for the sample records. */
  examples: z.array(z.string().min(1)).optional(),
  /** The user's own records, by field id, when they asked for them to be shown. */
  rows: z.array(z.record(z.string(), valueSchema)).optional(),
});

export const blockSchema = z.looseObject({
  id: idSchema,
  type: z.string(),
  variant: z.string().optional(),
  entity: idSchema.optional(),
  /** For a form: the ids of the fields that it asks for. All of them when absent. */
  fields: z.array(idSchema).optional(),
  /** In place of the width that its kind has. */
  width: z.enum(BLOCK_WIDTHS).optional(),
  /** It is left out on a phone, where it would crowd the screen. */
  wideOnly: z.boolean().optional(),
  /** The design-system extension whose colour it wears. */
  accent: idSchema.optional(),
  /** The wording that the user changed. The rest comes from the block and the design system's voice. */
  text: z.record(z.string(), z.string()).optional(),
});

export const screenSchema = z.looseObject({
  id: idSchema,
  title: z.string().min(1),
  job: z.string(),
  primaryAction: z.string(),
  entryPoint: z.string(),
  pattern: z.looseObject({ name: z.string(), why: z.string() }),
  inMenu: z.boolean(),
  /** A Lucide icon name, for menus. */
  icon: z.string().optional(),
  /** The part of an extension or a desktop app that it shows in. The main one when absent. */
  surface: z.enum(SURFACES).optional(),
  /** In priority order. */
  blocks: z.array(blockSchema).max(MAX_BLOCKS),
  states: z.array(z.enum(STATES)),
  /** Changed wording of the blocks that are there only because a state needs them, by block type. */
  stateText: z.record(z.string(), z.record(z.string(), z.string())).optional(),
});

const placeSchema = z.looseObject({ screen: idSchema, state: z.enum(STATES) });

export const transitionSchema = z.looseObject({
  id: idSchema,
  trigger: z.looseObject({ block: idSchema, control: z.string() }),
  from: placeSchema,
  to: placeSchema,
  /** What it does to the record in hand. */
  effect: z.enum(['create', 'update', 'delete']).optional(),
  /** The message shown on arrival. Without one, the effect and the design system's voice give it. */
  feedback: z.string().optional(),
});

export const revisionSchema = z.looseObject({
  summary: z.string(),
  edit: z.looseObject({ type: z.string() }),
  /** A JSON Patch that takes it back, and the hash of the design that the patch applies to. */
  undo: z
    .looseObject({ from: z.string(), patch: z.array(z.looseObject({ op: z.string(), path: z.string() })) })
    .optional(),
});

const assetSchema = z.string().regex(/^assets(\/[a-z0-9][a-z0-9.-]*)+$/, 'Use a plain path below assets/');

export const designSchema = z.looseObject({
  version: z.literal(1),
  name: z.string().min(1),
  starter: z.string(),
  /** The target that its ready-made screens are shaped for. The web when absent. */
  target: z.string().optional(),
  /** What it promises, in a line, and what kind of thing that is. Stock wording follows from them. */
  pitch: z.string().optional(),
  offer: z.enum(OFFERS).optional(),
  /** The user's own files, by their paths in the prototype's folder. */
  logo: assetSchema.optional(),
  pictures: z.array(assetSchema).optional(),
  /** Variations on the look that stay within its tokens: names from `templates/styles/`. */
  styles: z.array(z.enum(STYLES)).optional(),
  /** Sample data follows from it. */
  seed: z.number().int(),
  entities: z.array(entitySchema),
  /** The first screen is where the product opens. */
  screens: z.array(screenSchema).min(1),
  transitions: z.array(transitionSchema),
  revisions: z.array(revisionSchema),
});

export type Value = z.infer<typeof valueSchema>;
export type Shape = z.infer<typeof shapeSchema>;
export type Field = z.infer<typeof fieldSchema>;
export type Entity = z.infer<typeof entitySchema>;
export type Block = z.infer<typeof blockSchema>;
export type Screen = z.infer<typeof screenSchema>;
export type Transition = z.infer<typeof transitionSchema>;
export type Revision = z.infer<typeof revisionSchema>;
export type Design = z.infer<typeof designSchema>;

/** One screen in one state: one page of a prototype. */
export interface Place {
  screen: string;
  state: ScreenState;
}
