import postcss, { type Root } from 'postcss';
import { readTemplate } from '../../workspace/templates.ts';
import { type Brief, confirmedStates, statesOf } from '../brief.ts';
import { DEFINITIONS } from '../kinds/index.ts';
import type { ComponentState } from '../plan.ts';
import { classMap, partClasses, prefixOf } from './classes.ts';

const CLASS = /\.([a-z][\w-]*)/g;
/** Where the keyframes are that several components use. */
const KEYFRAME_SHEETS = ['button', 'dialog', 'skeleton'];

/** How a selector shows that it is about a state. */
const STATE_SELECTORS: Partial<Record<ComponentState, RegExp>> = {
  hover: /:hover/,
  focus: /:focus-visible/,
  active: /:active/,
  disabled: /:disabled|\[aria-disabled/,
  loading: /\[data-loading/,
  error: /\[aria-invalid|\[data-error/,
  selected: /\[aria-current|\[data-selected/,
  'read-only': /\[readonly/,
};

const sheets = (names: readonly string[]): Root =>
  postcss.parse(names.map((name) => readTemplate(`components/${name}.css`)).join('\n'));

/** The selector in the component's own classes: once for each variant that is drawn from it, or not at all. */
function translate(selector: string, map: Map<string, string[]>): string[] {
  const sources = [...new Set(Array.from(selector.matchAll(CLASS), ([, name]) => name as string))];
  if (!sources.length) return [];
  const choices = sources.reduce<Record<string, string>[]>(
    (partial, source) =>
      partial.flatMap((chosen) => (map.get(source) ?? []).map((own) => ({ ...chosen, [source]: own }))),
    [{}],
  );
  return choices.map((chosen) => selector.replace(CLASS, (_, source: string) => `.${chosen[source]}`));
}

function keepOwnRules(root: Root, brief: Brief): void {
  const map = classMap(brief).set('any-part', [Object.values(partClasses(brief)).join(', .')]);
  const confirmed = confirmedStates(brief);
  const unwanted = statesOf(brief.kind).flatMap((state) =>
    confirmed.includes(state) ? [] : (STATE_SELECTORS[state] ?? []),
  );
  root.walkRules((rule) => {
    const selectors = rule.selectors
      .filter((selector) => !unwanted.some((pattern) => pattern.test(selector)))
      .flatMap((selector) => translate(selector, map))
      // Radix and Headless UI draw a checkbox or a switch as a button.
      .map((selector) => selector.replace(/(?<!\]):checked/, ':is(:checked, [aria-checked="true"])'));
    if (selectors.length) rule.selector = [...new Set(selectors)].join(rule.parent === root ? ',\n' : ',\n  ');
    else rule.remove();
  });
  root.walkAtRules((rule) => {
    if (!rule.nodes?.length) rule.remove();
  });
}

/** The rules of the shared sheets that draw this component, in its own class names. */
export function assembleCss(brief: Brief): Root {
  const own = DEFINITIONS[brief.kind].sheets;
  const root = sheets(['standalone/base', 'base', ...own]);
  root.walkComments((comment) => void comment.remove());
  root.walkAtRules('keyframes', (rule) => void rule.remove());
  keepOwnRules(root, brief);
  sheets([...new Set([...KEYFRAME_SHEETS, ...own])]).walkAtRules('keyframes', (keyframes) => {
    const name = `${prefixOf(brief.name)}-${keyframes.params}`;
    let isUsed = false;
    root.walkDecls('animation', (declaration) => {
      if (!declaration.value.startsWith(`${keyframes.params} `)) return;
      declaration.value = declaration.value.replace(keyframes.params, name);
      isUsed = true;
    });
    if (isUsed) root.append(keyframes.clone({ params: name }));
  });
  return root;
}

export function printCss(root: Root): string {
  root.each((node, index) => {
    node.raws.before = index ? '\n\n' : '';
  });
  return `${root.toString().trim()}\n`;
}
