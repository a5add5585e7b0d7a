import { iconBody } from '../../system/icons.ts';
import { camelCase } from '../../text/words.ts';
import type { ComponentPlan, Option } from '../plan.ts';
import { identifierOf, pathsOf } from './names.ts';
import { type CodeTarget, FLAVOURS, radixPackage } from './target.ts';

const STROKE = {
  fill: 'none',
  stroke: 'currentColor',
  'stroke-width': '2',
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
};

export const quoted = (text: string): string => JSON.stringify(text).replace(/^"([^'"]*)"$/, "'$1'");
export const objectKey = (name: string): string => (/^[a-z]\w*$/i.test(name) ? name : quoted(name));

/** A Lucide icon as markup, a line for each tag. */
export function svg(name: string, isJsx: boolean = false): string {
  const stroke = Object.entries(STROKE).map(([key, value]) => `${isJsx ? camelCase(key) : key}="${value}"`);
  const shapes = iconBody(name)
    .replace(/<\/?g\b[^>]*>| (fill|stroke[\w-]*)="[^"]*"/g, '')
    .match(/<[^>]+(?=\/>)/g);
  return [
    `<svg viewBox="0 0 24 24" ${stroke.join(' ')}>`,
    ...(shapes ?? []).map((shape) => `  ${shape} />`),
    '</svg>',
  ].join('\n');
}

/** A variant or size prop. There is none where there is nothing to choose. */
function axisOf(prop: 'variant' | 'size', options: Option[], usual: string) {
  const union = options.map(({ name }) => quoted(name)).join(' | ');
  return options.length > 1 ? [{ prop, Prop: prop === 'size' ? 'Size' : 'Variant', options, usual, union }] : [];
}

/** What every template may use. */
export function viewOf(plan: ComponentPlan, target: CodeTarget) {
  const { kind, states, variants, sizes } = plan;
  const { framework } = FLAVOURS[target.flavour];
  const likeOf = ({ name, like = name }: Option): string => like;
  const dangerous = variants.filter((variant) => likeOf(variant) === 'danger').map(({ name }) => name);
  const isDanger = dangerous.map((name) => `variant === ${quoted(name)}`).join(' || ');
  return {
    ...pathsOf(plan, target),
    kind,
    framework,
    Name: identifierOf(plan),
    name: plan.name,
    c: plan.classes,
    variants: variants.map((variant) => ({ ...variant, like: likeOf(variant) })),
    axes: [...axisOf('variant', variants, variants[0]?.name ?? ''), ...axisOf('size', sizes, plan.defaultSize)],
    /** The classes of a variant or size that is the only one. */
    fixedClasses: [variants, sizes].flatMap(([only, other]) => (only?.className && !other ? [only.className] : [])),
    loading: states.includes('loading'),
    error: states.includes('error'),
    empty: states.includes('empty'),
    selected: states.includes('selected'),
    disabled: states.includes('disabled'),
    readOnly: states.includes('read-only'),
    native: target.primitives === 'native',
    radix: target.primitives === 'radix',
    headless: target.primitives === 'headless',
    radixPackage: radixPackage(kind, target.stack),
    jest: target.testRunner === 'jest',
    next: 'next' in target.stack.packages,
    /** The first variant that is drawn from the kind's "danger". */
    danger: dangerous[0],
    /** An expression that gives `yes` for those variants, and `no` for the others. */
    ifDanger: (yes: string, no: string): string =>
      dangerous.length === variants.length ? yes : isDanger ? `${isDanger} ? ${yes} : ${no}` : no,
    svg: (icon: string): string => svg(icon, framework === 'react'),
    quoted,
    objectKey,
  };
}

export type View = ReturnType<typeof viewOf>;
