import type { AtRule, Root } from 'postcss';
import type { ComponentPlan } from '../../plan.ts';
import { settleCascade } from './cascade.ts';
import { shorthands } from './longhands.ts';
import { AXES, type Axis, optionsOf, type Placed, placeDeclarations } from './placed.ts';
import { utility, type Version } from './utilities.ts';
import { MOTION_SAFE } from './variants.ts';

/** Classes in groups, each group with the same variants. */
export type ClassGroups = string[][];

export interface Compiled {
  parts: Record<string, ClassGroups>;
  options: Record<Axis, Record<string, ClassGroups>>;
  /** The root must name these in data attributes, since other parts depend on them. */
  exposed: Axis[];
  /** No class can hold these. */
  keyframes: AtRule[];
}

const MOTION = /^(animation|transition)$/;

/** Takes the keyframes out, under names that no other stylesheet of the project has. */
function takeKeyframes(root: Root, prefix: string): AtRule[] {
  const taken: AtRule[] = [];
  root.walkAtRules('keyframes', (rule) => {
    root.walkDecls('animation', (declaration) => {
      if (declaration.value.startsWith(`${rule.params} `)) declaration.value = `${prefix}-${declaration.value}`;
    });
    taken.push(rule.remove().clone({ params: `${prefix}-${rule.params}` }));
  });
  return taken;
}

/** Takes out the rule that stops all movement, and says whether there was one. `motion-safe:` stands for it. */
function takeMotionReset(root: Root): boolean {
  let found = false;
  root.walkAtRules('media', (media) => {
    if (!/prefers-reduced-motion:\s*reduce/.test(media.params)) return;
    media.walkDecls(MOTION, (declaration) => {
      if (declaration.value !== 'none') return;
      declaration.remove();
      found = true;
    });
  });
  return found;
}

function classesOf(placed: readonly Placed[], version: Version): ClassGroups {
  const keyOf = ({ variants, important }: Placed) => `${variants.map(({ name }) => `${name}:`).join('')} ${important}`;
  const inOrder = placed.toSorted((a, b) => Math.sign(a.variants.length) - Math.sign(b.variants.length));
  return [...new Set(inOrder.map(keyOf))].map((key) => {
    const group = inOrder.filter((item) => keyOf(item) === key);
    const [before, after] = !group[0]?.important ? ['', ''] : version === 4 ? ['', '!'] : ['!', ''];
    const pairs = shorthands(group.map(({ property, value }) => [property, value]));
    return pairs.map((pair) => key.split(' ')[0] + before + utility(pair, version) + after);
  });
}

/** The classes that give each part the look that `root`, the plan's CSS, gives it. */
export function compileTailwind(root: Root, plan: ComponentPlan, version: Version, prefix: string): Compiled {
  const keyframes = takeKeyframes(root, prefix);
  const isCalm = takeMotionReset(root);
  const declared = placeDeclarations(root, { plan, version, prefix }).map((item) =>
    isCalm && MOTION.test(item.property) ? { ...item, variants: [MOTION_SAFE, ...item.variants] } : item,
  );
  const placed = settleCascade(declared, plan, version);
  const markers = placed.flatMap((item) => item.markers);

  const ofPart = (part: string): ClassGroups => {
    const marks = [...new Set(markers.filter((marker) => marker.part === part).map(({ name }) => name))];
    const own = placed.filter((item) => item.part === part && !(part === 'root' && item.option));
    const [first = [], ...rest] = classesOf(own, version);
    return [[...marks, ...first], ...rest].filter((group) => group.length);
  };
  const ofOptions = (axis: Axis) =>
    Object.fromEntries(
      optionsOf(plan, axis).map(({ name }) => {
        const own = placed.filter(
          ({ part, option }) => part === 'root' && option?.axis === axis && option.name === name,
        );
        return [name, classesOf(own, version)];
      }),
    );
  return {
    parts: Object.fromEntries(Object.keys(plan.classes).map((part) => [part, ofPart(part)])),
    options: { variant: ofOptions('variant'), size: ofOptions('size') },
    exposed: AXES.filter((axis) => placed.some(({ part, option }) => part !== 'root' && option?.axis === axis)),
    keyframes,
  };
}
