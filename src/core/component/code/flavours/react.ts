import { camelCase } from '../../../text/words.ts';
import type { ComponentPlan } from '../../plan.ts';
import { fitCss } from '../css/fit.ts';
import { CLASS, mapSelectors } from '../css/selectors.ts';
import { fillCode } from '../fill.ts';
import { type ClassGroups, compileTailwind } from '../tailwind/compile.ts';
import type { CodeTarget } from '../target.ts';
import { objectKey, quoted, type View } from '../view.ts';
import { type Sources, templateOf } from './sources.ts';

/** How the markup, which always says `styles.<part>`, gets its classes. */
interface Styling {
  /** The expression for each part, where they are written in the component. Empty for a part with no classes. */
  parts?: Record<string, string>;
  /** The expression for a variant or a size. */
  option(prop: 'variant' | 'size', name: string): string;
  fixed: string[];
  exposed: string[];
}

const LINE = 84;
/** As many whole classes as fit on a line, or one that is longer. */
const ROW = new RegExp(`\\S.{0,${LINE - 1}}(?= |$)|\\S+`, 'g');
const NOTHING = "''";

/** A string, or a call that joins several, so that no line is long and each state has its own. */
function classExpression(groups: ClassGroups): string {
  const whole = groups.flat().join(' ');
  if (whole.length <= LINE) return quoted(whole);
  const lines = groups.flatMap((group) => group.join(' ').match(ROW) ?? []);
  return `cx(${lines.map(quoted).join(', ')})`;
}

function render(plan: ComponentPlan, target: CodeTarget, view: View, styling: Styling): string {
  const looks = view.axes
    .map((axis) => ({ ...axis, classes: axis.options.map(({ name }) => [name, styling.option(axis.prop, name)]) }))
    .filter(({ classes }) => classes.some(([, expression]) => expression !== NOTHING));
  const template = templateOf(plan.kind) + (view.native ? '' : `.${target.primitives}`);
  return fillCode(`react/${template}.tsx`, {
    ...view,
    ...styling,
    parts: styling.parts,
    looks,
    rootClasses: ['styles.root', ...styling.fixed, ...looks.map(({ prop }) => `${prop}Classes[${prop}]`)].join(', '),
    rootData: styling.exposed.map((prop) => `data-${prop}={${prop}}`).join(' '),
    defaults: view.axes.map(({ prop, usual }) => `${prop} = ${quoted(usual)},`).join(' '),
    icon: (name: string) => `<span className={styles.icon} aria-hidden="true">${view.svg(name)}</span>`,
  });
}

export function reactSources(plan: ComponentPlan, target: CodeTarget, view: View): Sources {
  const { dir, stem, script } = view;
  const draft = render(plan, target, view, { option: () => NOTHING, fixed: [], exposed: [] });
  const usedParts = Object.keys(plan.classes).filter((part) => new RegExp(`styles\\.${part}\\b`).test(draft));
  const options = [...plan.variants, ...plan.sizes].map(({ className }) => className);
  const css = fitCss(plan, target, new Set([...usedParts.map((part) => plan.classes[part] ?? ''), ...options]));
  const component = `${dir}${stem()}.${script}x`;
  const shared = {
    ...(dir && { [`${dir}index.${script}`]: fillCode('react/index.ts', view) }),
    [`cx.${script}`]: fillCode('react/cx.ts', {}),
  };

  if (target.flavour === 'react-tailwind') {
    const compiled = compileTailwind(css, plan, target.stack.tailwind ?? 4, target.tokenPrefix);
    const bare = usedParts.filter((part) => !compiled.parts[part]?.length);
    const text = render(plan, target, view, {
      parts: Object.fromEntries(usedParts.map((part) => [part, classExpression(compiled.parts[part] ?? [])])),
      option: (prop, name) => classExpression(compiled.options[prop][name] ?? []),
      fixed: [],
      exposed: compiled.exposed,
    });
    const withoutBare = bare.reduce(
      (code, part) =>
        code
          .replaceAll(`className={styles.${part}}`, '')
          .replaceAll(`cx(styles.${part}, className)`, 'className')
          .replace(`  ${part}: ${NOTHING},\n`, ''),
      text,
    );
    return { files: { [component]: withoutBare, ...shared }, keyframes: compiled.keyframes };
  }

  const { root = '' } = plan.classes;
  const local = (name: string): string =>
    name === root ? 'root' : camelCase(name.replace(new RegExp(`^${root}-(?=[a-z])`), ''));
  const partNames = new Map(Object.entries(plan.classes).map(([part, name]) => [name, part]));
  const moduleName = (name: string): string =>
    partNames.get(name) ?? (local(name) in plan.classes ? camelCase(name) : local(name));
  const member = (name: string): string => (name ? `styles.${objectKey(moduleName(name))}` : NOTHING);
  mapSelectors(css, (selector) => selector.replace(CLASS, (_, name: string) => `.${moduleName(name)}`));
  const text = render(plan, target, view, {
    option: (prop, name) => member(plan[`${prop}s`].find((option) => option.name === name)?.className ?? ''),
    fixed: view.fixedClasses.map(member),
    exposed: [],
  });
  return { files: { [component]: text, [`${dir}${stem()}.module.css`]: String(css), ...shared } };
}
