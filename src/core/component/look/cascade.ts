import { compare, type Specificity, selectorSpecificity } from '@csstools/selector-specificity';
import { compile } from 'css-select';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import type { Root } from 'postcss';
import parseSelector from 'postcss-selector-parser';
import parseValue from 'postcss-value-parser';
import { longhands } from './longhands.ts';
import type { Element, Node } from './sample.ts';

export type Style = Record<string, string>;

/** An element or a pseudo-element of a sample, with what the CSS gives it. Values stay in tokens. */
export interface Box {
  element: Element;
  pseudo?: string;
  parent?: Box;
  /** What rules set on it, and that together with what it inherits. */
  own: Style;
  style: Style;
  isShown: boolean;
}

interface Matcher {
  matches(element: Element): boolean;
  pseudo: string | undefined;
  specificity: Specificity;
  declarations: [string, string][];
}

const INHERITED = /^(--|color$|font-|line-height$)/;
/** No sample is in these states. */
const pseudos = { modal: () => false, indeterminate: () => false };

export const isForScreenReaders = ({ own }: Pick<Box, 'own'>): boolean => own['clip-path'] === 'inset(50%)';

function matchersOf(rules: Root): Matcher[] {
  const matchers = rules.nodes.flatMap((rule) => {
    if (rule.type !== 'rule') return [];
    const declarations = rule.nodes.flatMap((node) => (node.type === 'decl' ? longhands(node.prop, node.value) : []));
    return rule.selectors.map((selector): Matcher => {
      const [subject = '', pseudo] = selector.split('::');
      const specificity = selectorSpecificity(parseSelector().astSync(selector));
      return {
        matches: compile<Node, Element>(subject, { pseudos, cacheResults: false }),
        pseudo,
        specificity,
        declarations,
      };
    });
  });
  return matchers.sort((a, b) => compare(a.specificity, b.specificity));
}

/** Replaces the component's own properties, such as --height, by the tokens that they hold. */
function substitute(value: string, properties: Style): string {
  if (!value.includes('var(')) return value;
  return parseValue.stringify(parseValue(value).nodes, (node) => {
    if (node.type !== 'function' || node.value !== 'var') return undefined;
    const [name, , ...fallback] = node.nodes;
    const held = properties[name?.value ?? ''];
    return held ?? (fallback.length ? substitute(parseValue.stringify(fallback), properties) : undefined);
  });
}

function styleOf(declared: [string, string][], inherited: Style): Pick<Box, 'own' | 'style'> {
  const entries = Object.entries(Object.fromEntries(declared)).filter(([, value]) => value !== 'inherit');
  const style = Object.fromEntries(Object.entries(inherited).filter(([property]) => INHERITED.test(property)));
  const own: Style = {};
  const custom = entries.filter(([property]) => property.startsWith('--'));
  // One may refer to another that is declared after it, so they are gone through twice.
  for (const [property, value] of [...custom, ...custom]) {
    const { [property]: _itself, ...others } = style;
    style[property] = substitute(value, others);
  }
  for (const [property, value] of entries) if (!property.startsWith('--')) own[property] = substitute(value, style);
  return { own, style: { ...style, ...own } };
}

/** Works out, with no browser, what staged rules do to a sample. */
export function cascadeOf(rules: Root): (frame: Element) => Box[] {
  const matchers = matchersOf(rules);
  function boxes(element: Element, parent?: Box): Box[] {
    const matching = matchers.filter(({ matches }) => matches(element));
    const boxOf = (pseudo: string | undefined, holder: Box | undefined): Box => {
      const declared = matching.flatMap((matcher) => (matcher.pseudo === pseudo ? matcher.declarations : []));
      const { own, style } = styleOf(declared, holder?.style ?? { color: 'var(--color-fg)' });
      const isHidden = own.display === 'none' || own.visibility === 'hidden' || isForScreenReaders({ own });
      return {
        element,
        pseudo,
        parent: holder,
        own,
        style,
        isShown: !isHidden && !('hidden' in element.attribs) && (holder?.isShown ?? true),
      };
    };
    const box = boxOf(undefined, parent);
    const drawn = ['before', 'after'].map((pseudo) => boxOf(pseudo, box)).filter(({ own }) => 'content' in own);
    const isBlank = 'placeholder' in element.attribs && !element.attribs.value && !element.children.length;
    const children = element.children
      .filter((child) => adapter.isElementNode(child))
      .filter(({ name }) => !/^(svg|option)$/.test(name));
    return [
      box,
      ...drawn,
      ...(isBlank ? [boxOf('placeholder', box)] : []),
      ...children.flatMap((child) => boxes(child, box)),
    ];
  }
  return (frame) => boxes(frame).slice(1);
}
