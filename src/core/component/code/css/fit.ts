import postcss, { type Root } from 'postcss';
import type { ComponentPlan, Kind } from '../../plan.ts';
import type { CodeTarget, Primitives } from '../target.ts';
import { classesIn, mapSelectors, PART_LIST } from './selectors.ts';
import { prefixVariables } from './variables.ts';

/** Parts that the shared sheets reach by their element or their role. */
const PARTS_BY_MARKUP: Partial<Record<Kind, Record<string, string>>> = {
  checkbox: { input: 'control' },
  'radio-group': { input: 'control' },
  dialog: { h2: 'title' },
  'empty-state': { h2: 'title', p: 'description' },
  tabs: { '[role="tablist"]': 'list', '[role="tab"]': 'tab', '[role="tabpanel"]': 'panel' },
};

/** Rules for markup that the code of a kind never has. */
const NEVER: Partial<Record<Kind, RegExp>> = {
  input: /^textarea/,
  textarea: /::file-selector-button/,
  select: /^textarea|::file-selector-button|::placeholder|\[readonly\]|\[data-placeholder\]/,
  checkbox: /\[aria-disabled|\[aria-invalid="true"\] /,
  'radio-group': /\[aria-disabled|:indeterminate|\[aria-invalid="true"\]$/,
  menu: /\[data-loading/,
  tabs: /\[aria-disabled/,
};
/** Rules that only the markup of one kind of build can meet. */
const ONLY_WITH: Record<Primitives, RegExp> = {
  native: /^dialog\.|:modal|::backdrop/,
  radix: /\[data-highlighted\]/,
  headless: /\[data-focus\]/,
};

/** The code's checkboxes are always native, so the alternatives for other markup can go. */
const nativeTicks = (selector: string): string =>
  selector.replace(/:is\((?:\[type="checkbox"\])?(:checked|:indeterminate), \[aria-checked="\w+"\]\)/g, '$1');

function byClass(selector: string, { kind, classes }: ComponentPlan): string {
  const named = Object.entries(PARTS_BY_MARKUP[kind] ?? {}).reduce((text, [markup, part]) => {
    const escaped = markup.replace(/[[\]]/g, '\\$&');
    return text.replace(new RegExp(`(?<= )${escaped}(?![\\w-])`), `.${classes[part]}`);
  }, selector);
  return kind === 'tabs' ? named.replace(' [aria-selected', ` .${classes.tab}[aria-selected`) : named;
}

/** A component's own tokens may have dark values, which must come in together with the design system's. */
function followDarkMode(root: Root, { darkMode }: CodeTarget): Root {
  if (darkMode === 'switch')
    root.walkAtRules('media', (media) => void (media.params.includes('prefers-color-scheme') && media.remove()));
  root.walkRules(/data-theme/, (rule) => {
    // Vue cannot scope a selector that is all `:where()`, and CSS modules would rename a `.dark`.
    const theme = rule.selector.replace(PART_LIST, '').replace(/\[data-theme="(\w+)"\]/, '$&, [class~="$1"]');
    rule.selectors = classesIn(rule.selector).map((name) => `${theme.trim()} .${name}`);
  });
  return root;
}

export const prefixedCss = (plan: ComponentPlan, target: CodeTarget): Root =>
  prefixVariables(followDarkMode(postcss.parse(plan.css), target), target.tokenPrefix);

/** The plan's CSS, less what cannot apply to a file that has only the classes `used`. `around` are its ancestors'. */
export function fitCss(plan: ComponentPlan, target: CodeTarget, used: Set<string>, around: string[] = []): Root {
  return mapSelectors(prefixedCss(plan, target), (original) => {
    const selector = nativeTicks(byClass(original, plan));
    const isForOthers = Object.entries(ONLY_WITH).some(
      ([build, rule]) => build !== target.primitives && rule.test(selector),
    );
    if (NEVER[plan.kind]?.test(selector) || isForOthers) return undefined;
    const listed = classesIn(selector.match(PART_LIST)?.[0] ?? '');
    if (listed.length) {
      const kept = listed.filter((name) => used.has(name));
      return kept.length ? selector.replace(PART_LIST, `:where(.${kept.join(', .')})`) : undefined;
    }
    const names = classesIn(selector);
    return used.has(names.at(-1) ?? '') && names.every((name) => used.has(name) || around.includes(name))
      ? selector
      : undefined;
  });
}
