import { capitalise } from '../../../text/words.ts';
import { fillTemplate } from '../../../workspace/templates.ts';
import type { ComponentPlan, Kind } from '../../plan.ts';
import { prefixedCss } from '../css/fit.ts';
import { fillCode } from '../fill.ts';
import { type CodeTarget, TOKENS_FILE } from '../target.ts';
import type { View } from '../view.ts';
import { type Example, examplesOf } from './examples.ts';
import type { Sources } from './sources.ts';

/** The reference markup of these kinds is a still picture, so they have markup of their own to go with their scripts. */
const WITH_BEHAVIOUR: readonly Kind[] = ['dialog', 'tabs', 'menu', 'tooltip', 'toast'];
const GUARDED_WHILE_LOADING: readonly Kind[] = ['button', 'switch'];

export const hasScript = ({ kind, states }: ComponentPlan): boolean =>
  WITH_BEHAVIOUR.includes(kind) ||
  kind === 'table' ||
  (GUARDED_WHILE_LOADING.includes(kind) && states.includes('loading'));

function markupOf({ id, variant, size, state }: Example, plan: ComponentPlan, view: View): string {
  const chosen = view.variants.find(({ name }) => name === variant);
  const classes = [plan.classes.root, chosen?.className, plan.sizes.find(({ name }) => name === size)?.className];
  const data = {
    c: plan.classes,
    id: `${plan.name}-${id}`,
    root: classes.filter(Boolean).join(' '),
    like: chosen?.like,
    is: { [state]: true },
    icon: (name: string) => `<span class="${plan.classes.icon}" aria-hidden="true">${view.svg(name)}</span>`,
    button: (_variant: string, label: string) => `<button type="button">${label}</button>`,
  };
  return WITH_BEHAVIOUR.includes(plan.kind)
    ? fillCode(`html/${plan.kind}.html`, data)
    : fillTemplate(`components/reference/${plan.kind}.html`, data);
}

/** A stylesheet, a script where the kind needs one, and a page of markup to copy. */
export function htmlSources(plan: ComponentPlan, target: CodeTarget, view: View): Sources {
  const base = view.dir + view.stem();
  const examples = examplesOf(plan).map((example) => ({
    id: example.id,
    title: capitalise(example.id.replace(/^(variant|size)-/, '$1: ')),
    markup: markupOf(example, plan, view),
  }));
  const tokens = `${view.dir ? '..' : '.'}/${TOKENS_FILE}`;
  const page = { ...view, examples, tokens, prefix: target.tokenPrefix, hasScript: hasScript(plan) };
  const script = GUARDED_WHILE_LOADING.includes(plan.kind) ? 'busy' : plan.kind;
  return {
    files: {
      [`${base}.html`]: fillCode('html/page.html', page),
      [`${base}.css`]: String(prefixedCss(plan, target)),
      ...(hasScript(plan) && { [`${base}.${view.script}`]: fillCode(`html/${script}.ts`, view) }),
    },
  };
}
