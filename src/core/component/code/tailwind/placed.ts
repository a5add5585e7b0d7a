import type { AtRule, Root } from 'postcss';
import type { ComponentPlan, Kind } from '../../plan.ts';
import {
  CLASS,
  type Compound,
  classesIn,
  compoundsOf,
  isKeyframe,
  PART_LIST,
  printCompounds,
  specificity,
} from '../css/selectors.ts';
import { longhands } from './longhands.ts';
import type { Version } from './utilities.ts';
import { arbitrary, groupVariant, mediaVariant, ownVariant, type Variant } from './variants.ts';

export type Axis = 'variant' | 'size';
export const AXES: readonly Axis[] = ['variant', 'size'];
export const optionsOf = (plan: ComponentPlan, axis: Axis) => (axis === 'variant' ? plan.variants : plan.sizes);

/** One longhand declaration, as a class on one part. */
export interface Placed {
  part: string;
  /** It holds only for this variant or size. On the root, that is where it is listed. */
  option?: { axis: Axis; name: string };
  variants: Variant[];
  /** The elements that it is for, when those are inside the part. */
  inner?: string;
  pseudoElement?: string;
  property: string;
  value: string;
  important: boolean;
  /** It only undoes the browser's own styles. */
  isReset: boolean;
  /** Its place in the cascade of the plan's CSS: of two, the one with the higher rank wins. */
  rank: number;
  /** Classes that other parts need for its variants to work. */
  markers: { part: string; name: string }[];
}

interface Context {
  plan: ComponentPlan;
  version: Version;
  prefix: string;
}

const FOCUSABLE_PARTS = ['control', 'trigger', 'item', 'tab', 'panel', 'link', 'sort', 'frame', 'action', 'close'];
const FOCUSABLE_ROOTS: readonly Kind[] = ['button', 'dialog', 'menu', 'toast'];
const MOST_DECLARATIONS = 1e5;
const MOST_SPECIFIC = 1e4;

const ownClass = ({ pieces }: Compound): string | undefined =>
  pieces.map((piece) => piece.match(/^(?::where\()?\.([\w-]+)\)?$/)?.[1]).find(Boolean);
/** Its class, and the name of its element, go without saying on the part itself. */
const conditionsOf = ({ pieces }: Compound): string[] =>
  pieces.filter((piece) => !/^(:where\(\.|\.|[a-z])/.test(piece));

function meaningOf(name: string | undefined, plan: ComponentPlan): Pick<Placed, 'part' | 'option'> {
  const part = Object.keys(plan.classes).find((key) => plan.classes[key] === name);
  const [option] = AXES.flatMap((axis) => {
    const options = optionsOf(plan, axis);
    return options
      .filter(({ className }) => className === name && options.length > 1)
      .map(({ name }) => ({ axis, name }));
  });
  return part ? { part } : { part: 'root', option };
}

function place(selector: string, { plan, version, prefix }: Context) {
  const compounds = compoundsOf(selector);
  const at = compounds.findLastIndex(ownClass);
  const host = compounds[at];
  if (!host) return undefined;
  let { part, option } = meaningOf(ownClass(host), plan);
  const markers: Placed['markers'] = [];
  const marked = (text: string): string =>
    text.replace(CLASS, (_, name: string) => {
      markers.push({ part: meaningOf(name, plan).part, name: `${prefix}-${name}` });
      return `.${prefix}-${name}`;
    });

  const above = compounds.slice(0, at).flatMap((ancestor): Variant[] => {
    const name = ownClass(ancestor);
    if (!name) return [arbitrary(`${ancestor.pieces.join('')} &`)];
    const meaning = meaningOf(name, plan);
    const conditions = conditionsOf(ancestor).map(marked);
    if (meaning.option) conditions.unshift(`[data-${meaning.option.axis}="${meaning.option.name}"]`);
    option ??= meaning.option;
    // What is styled as being inside these parts is never outside them.
    if (!conditions.length) {
      const isImplied = meaning.part === 'root' || ['option', 'sort'].includes(meaning.part);
      return isImplied
        ? []
        : [arbitrary(`${marked(`.${name}`)}${compounds[at - 1] === ancestor ? host.combinator : ' '}&`)];
    }
    const group = plan.classes[meaning.part] ?? name;
    markers.push({ part: meaning.part, name: `group/${group}` });
    return conditions.map((piece) => groupVariant(piece, group, version));
  });

  const below = compounds.slice(at + 1);
  const own = conditionsOf(host).map(marked);
  return {
    part,
    option,
    markers,
    variants: [
      ...above,
      ...(below.length ? [arbitrary(`&${own.join('')}${printCompounds(below)}`)] : own.map(ownVariant)),
    ],
    inner: below.at(-1) && (printCompounds(below).match(/[ >]([a-z]+)[^ >]*$/)?.[1] ?? '*'),
    pseudoElement: compounds.at(-1)?.pieces.find((piece) => piece.startsWith('::')),
  };
}

/** A rule for many parts at once becomes one for each that it can matter to. */
function eachPart(selector: string, plan: ComponentPlan): string[] {
  const listed = classesIn(selector.match(PART_LIST)?.[0] ?? '');
  if (!listed.length) return [selector];
  // Hiding these is part of Tailwind's base styles.
  if (selector.endsWith('[hidden]')) return [];
  const takesFocus = (part: string) =>
    part === 'root'
      ? FOCUSABLE_ROOTS.includes(plan.kind)
      : FOCUSABLE_PARTS.includes(part) || (plan.kind === 'menu' && part === 'message');
  return listed
    .filter((name) => !selector.includes(':focus') || takesFocus(meaningOf(name, plan).part))
    .map((name) => selector.replace(PART_LIST, `:where(.${name})`));
}

/** Every declaration of the sheet, weakest first. */
export function placeDeclarations(root: Root, context: Context): Placed[] {
  const placed: Placed[] = [];
  root.walkRules((rule) => {
    if (isKeyframe(rule)) return;
    const media = rule.parent?.type === 'atrule' ? [mediaVariant((rule.parent as AtRule).params, context.version)] : [];
    for (const selector of rule.selectors.flatMap((whole) => eachPart(whole, context.plan))) {
      const where = place(selector, context);
      if (!where) continue;
      rule.walkDecls(({ prop, value: written, important = false }) => {
        const weight = specificity(selector) + (important ? MOST_SPECIFIC : 0);
        for (const [property, value] of longhands(prop, written.replace(/\s+/g, ' '))) {
          const rank = weight * MOST_DECLARATIONS + placed.length;
          placed.push({
            ...where,
            variants: [...media, ...where.variants],
            property,
            value,
            important,
            rank,
            isReset: !weight,
          });
        }
      });
    }
  });
  return placed.sort((a, b) => a.rank - b.rank);
}
