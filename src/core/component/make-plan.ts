import { type Brief, confirmedStates, defaultSize } from './brief.ts';
import { classOf, partClasses, variantClass } from './css/classes.ts';
import type { ComponentPlan, Option } from './plan.ts';

export function makePlan(brief: Brief, css: string): ComponentPlan {
  const option = (name: string, like: string, className: string): Option => {
    return { name, like, className: new RegExp(`\\.${className}(?![\\w-])`).test(css) ? className : '' };
  };
  return {
    name: brief.name,
    kind: brief.kind,
    classes: partClasses(brief),
    variants: brief.variants.map(({ name, like }) => option(name, like, variantClass(brief, name))),
    sizes: brief.sizes.map((name) => option(name, name, classOf(brief, name))),
    defaultSize: defaultSize(brief),
    states: confirmedStates(brief),
    css,
  };
}
