import type { ComponentPlan } from '../../plan.ts';
import { fitCss } from '../css/fit.ts';
import { scopeForSvelte, scopeForVue } from '../css/scoped.ts';
import { fillCode } from '../fill.ts';
import type { CodeTarget } from '../target.ts';
import { quoted, type View } from '../view.ts';
import { type Sources, templateOf } from './sources.ts';

/** Vue and Svelte keep a component's script, markup and scoped styles in one file. */
export function singleFileSources(plan: ComponentPlan, target: CodeTarget, view: View): Sources {
  const { framework, dir, stem, axes, c } = view;
  const fixed = [c.root, ...view.fixedClasses].join(' ');
  const data = {
    ...view,
    rootClasses: [quoted(fixed), ...axes.map(({ prop }) => `${prop}Classes[${prop}]`)].join(', '),
    defaults: axes.map(({ prop, usual }) => `${prop} = ${quoted(usual)},`).join(' '),
    icon: (name: string) =>
      `<span class="${c.icon}" aria-hidden="true">\n${view.svg(name).replace(/^/gm, '  ')}\n</span>`,
  };
  const options = [...plan.variants, ...plan.sizes].map(({ className }) => className);

  const file = (template: string, around: string[]): string => {
    const text = fillCode(`${framework}/${template}.${framework}`, data);
    const classLists = text.match(/class=("[^"]*"|\{[^}]*\})/g)?.join(' ') ?? '';
    const parts = Object.values(c).filter((name) => new RegExp(`['"]${name}['" ]`).test(classLists));
    const css = fitCss(plan, target, new Set([...parts, ...(parts.includes(c.root ?? '') ? options : [])]), around);
    return framework === 'vue'
      ? `${text}\n<style scoped>\n${scopeForVue(css)}\n</style>\n`
      : `${text}\n<style>\n${scopeForSvelte(css, around)}\n</style>\n`;
  };
  const isToast = plan.kind === 'toast';
  return {
    files: {
      [`${dir}${stem()}.${framework}`]: file(templateOf(plan.kind), isToast ? [c.region ?? ''] : []),
      ...(isToast && { [`${dir}${stem('region')}.${framework}`]: file('toast-region', []) }),
    },
  };
}
