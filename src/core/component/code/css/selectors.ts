import type { AtRule, Root, Rule } from 'postcss';
import parser, { type Node } from 'postcss-selector-parser';

export const CLASS = /\.([a-z][\w-]*)/gi;
/** Several parts at once, with no specificity. */
export const PART_LIST = /:where\((\.[\w-]+(?:,\s*\.[\w-]+)*)\)/;

export const classesIn = (selector: string): string[] => Array.from(selector.matchAll(CLASS), ([, name = '']) => name);

export const isKeyframe = (rule: Rule): boolean => (rule.parent as AtRule | undefined)?.name === 'keyframes';

/** Rewrites every selector. One that becomes undefined goes, and with it whatever is then empty or unused. */
export function mapSelectors(root: Root, change: (selector: string) => string | undefined): Root {
  root.walkRules((rule) => {
    if (isKeyframe(rule)) return;
    const selectors = [...new Set(rule.selectors.flatMap((selector) => change(selector) ?? []))];
    if (selectors.length) rule.selectors = selectors;
    else rule.remove();
  });
  const animations = new Set<string>();
  root.walkDecls(/^animation/, ({ value }) => {
    for (const word of value.split(/[\s,]+/)) animations.add(word);
  });
  root.walkAtRules((rule) => {
    if (!rule.nodes?.length || (rule.name === 'keyframes' && !animations.has(rule.params))) rule.remove();
  });
  return root;
}

/** What a selector asks of one element. */
export interface Compound {
  /** What leads to it from the one before: a space, `>`, or nothing for the first. */
  combinator: string;
  pieces: string[];
}

export function compoundsOf(selector: string): Compound[] {
  const compounds: Compound[] = [{ combinator: '', pieces: [] }];
  for (const node of parser().astSync(selector).first.nodes) {
    if (node.type === 'combinator') compounds.push({ combinator: node.value.trim() || ' ', pieces: [] });
    else compounds.at(-1)?.pieces.push(String(node).trim());
  }
  return compounds;
}

export const printCompounds = (compounds: readonly Compound[]): string =>
  compounds.map(({ combinator, pieces }) => combinator + pieces.join('')).join('');

/** The specificity of one class, where an element's name counts for one. */
export const CLASS_WEIGHT = 100;

function weigh(node: Node): number {
  if (node.type === 'selector') return node.nodes.reduce((sum, child) => sum + weigh(child), 0);
  if (node.type === 'tag') return 1;
  if (node.type === 'class' || node.type === 'attribute') return CLASS_WEIGHT;
  if (node.type !== 'pseudo' || node.value === ':where' || node.value.startsWith('::')) return 0;
  return [':is', ':not', ':has'].includes(node.value) ? Math.max(...node.nodes.map(weigh)) : CLASS_WEIGHT;
}

/** Pseudo-elements are left out, since only rules for the same one compete. */
export const specificity = (selector: string): number => weigh(parser().astSync(selector).first);
