import type { AtRule, Container, Node, Rule } from 'postcss';
import selectorParser, { type Node as SelectorNode } from 'postcss-selector-parser';
import type { Selection } from '../model.ts';
import { THEME_AXIS } from '../modes.ts';

/** Where a declaration holds. */
export interface Scope {
  when: Selection;
  specificity: number;
  /** Set when it holds only inside something, such as a component: that thing's selector. */
  inside?: string;
  /** Its mode comes from an attribute that might just as well be a component's state. */
  isGuess?: boolean;
}

export const PAGE: Scope = { when: {}, specificity: 0 };
export const ROOT_SPECIFICITY = 100;
/** A theme's class may be on the body, and then it beats the root whatever its specificity. */
const NEARER = 20_000;
const THEME_WORD = /theme|scheme|mode|appearance/;

export function conditionMode(name: string, params: string): Selection {
  const query = params
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^(only )?(screen|all)( and |$)/, '');
  if (!query) return {};
  const [scheme, theme] = query.match(/\(prefers-color-scheme: ?(dark|light)\)( and )?/) ?? [];
  if (scheme && theme && !query.startsWith('not')) {
    return { ...conditionMode(name, query.replace(scheme, '').replace(/ and $/, '')), [THEME_AXIS]: theme };
  }
  const spelled = query
    .replaceAll('>=', ' min ')
    .replaceAll('<=', ' max ')
    .replaceAll('>', ' over ')
    .replaceAll('<', ' under ');
  const words = spelled.replace(/prefers-|: ?reduce\b/g, '').match(/[a-z\d.]+/g) ?? [];
  return { [`@${name} ${query}`]: [...(name === 'media' ? [] : [name]), ...words].join('-') };
}

function modeOfClass(name: string): string | undefined {
  const words = name.toLowerCase().split(/[-_]+/).filter(Boolean);
  const own = words.filter((word) => !/^(theme|mode|scheme|is|color)$/.test(word));
  const scheme = name.match(/theme-+(dark|light)$/i)?.[1];
  if (scheme) return scheme.toLowerCase();
  if (words.includes('theme'))
    return own.find((word) => /^(dark|light)$/.test(word) && own.length < 3) ?? own.join('-');
  const isOnlyThat = own.length === 1 || /^[a-z]+--(dark|light)$/.test(name);
  return isOnlyThat ? own.findLast((word) => /^(dark|light)$/.test(word)) : undefined;
}

function specificityOf(node: SelectorNode): number {
  if (node.type === 'selector') return node.nodes.reduce((sum, it) => sum + specificityOf(it), 0);
  if (node.type !== 'pseudo') return { id: 10_000, class: 100, attribute: 100, tag: 1 }[node.type as string] ?? 0;
  if (node.value === ':where') return 0;
  return /^:(is|not|has)$/.test(node.value) ? Math.max(0, ...node.nodes.map(specificityOf)) : 100;
}

/** `[data-theme=ocean].dark` is a mode of its own. Between light and dark, the nearer one decides. */
function bothThemes(outer: string | undefined, inner: string | undefined): Selection {
  const names = [...new Set([outer, inner].flatMap((it) => it?.split('+') ?? []))];
  return names.length > 1 && names.some((it) => !/^(dark|light)$/.test(it)) ? { [THEME_AXIS]: names.join('+') } : {};
}

const both = (outer: Scope, inner: Scope): Scope => ({
  when: { ...outer.when, ...inner.when, ...bothThemes(outer.when[THEME_AXIS], inner.when[THEME_AXIS]) },
  specificity: outer.specificity + inner.specificity,
  inside: inner.inside ?? outer.inside,
  isGuess: inner.isGuess || outer.isGuess,
});

/** Long selector lists inside each other would otherwise multiply. */
const distinct = (scopes: Scope[]): Scope[] => [
  ...new Map(
    scopes
      .sort((a, b) => a.specificity - b.specificity)
      .map((it) => [JSON.stringify([it.when, Boolean(it.inside)]), it]),
  ).values(),
];
const combine = (outer: Scope[], inner: Scope[]): Scope[] =>
  distinct(outer.flatMap((first) => inner.map((second) => both(first, second))));

function scopesOfNode(node: SelectorNode, selector: string): Scope[] {
  const elsewhere = [{ ...PAGE, inside: selector }];
  const inMode = (axis: string, mode: string, isGuess = false): Scope[] => [
    { ...PAGE, when: { [axis]: mode }, isGuess },
  ];
  switch (node.type) {
    case 'selector':
      return node.nodes.reduce((scopes, it) => combine(scopes, scopesOfNode(it, selector)), [PAGE]);
    case 'tag':
      return /^(html|body)$/i.test(node.value) ? [PAGE] : elsewhere;
    case 'pseudo':
      if (/^:(where|is|host|host-context|global|has)$/.test(node.value) && node.nodes.length) {
        return node.nodes.flatMap((it) => scopesOfNode(it, selector));
      }
      return /^:(root|host|not|global)$/.test(node.value) ? [PAGE] : elsewhere;
    case 'class': {
      const mode = modeOfClass(node.value);
      return mode === undefined ? elsewhere : mode ? inMode(THEME_AXIS, mode) : [PAGE];
    }
    case 'attribute': {
      const [name, value] = [node.attribute.toLowerCase(), node.value];
      if (name === 'class' && value) return /^(dark|light)$/.test(value) ? inMode(THEME_AXIS, value) : elsewhere;
      if (!value) return /dark/.test(name) ? inMode(THEME_AXIS, 'dark') : THEME_WORD.test(name) ? [PAGE] : elsewhere;
      if (/^(auto|system)$/.test(value) && THEME_WORD.test(name)) return [PAGE];
      if (THEME_WORD.test(name) || /^(dark|light)$/.test(value)) return inMode(THEME_AXIS, value);
      return name.startsWith('data-') ? inMode(name.slice('data-'.length), value, true) : elsewhere;
    }
    case 'id':
      return /^(root|app|__next)$/.test(node.value) ? [PAGE] : elsewhere;
    default:
      return [PAGE];
  }
}

function scopesOfSelector(text: string): Scope[] {
  let list: SelectorNode[];
  try {
    list = selectorParser().astSync(text).nodes;
  } catch {
    return [{ ...PAGE, inside: text }];
  }
  return list.flatMap((selector) => {
    const spelled = String(selector).trim();
    return scopesOfNode(selector, spelled).map((scope) => {
      const isNearer = Object.keys(scope.when).length > 0 || /\bbody\b/.test(spelled);
      const isGuess = scope.isGuess && !/^(:root|html|body)/.test(spelled);
      return { ...scope, isGuess, specificity: specificityOf(selector) + (isNearer ? NEARER : 0) };
    });
  });
}

function scopesOfAtRule({ name, params }: AtRule): Scope[] {
  if (name === 'media' || name === 'supports') return [{ ...PAGE, when: conditionMode(name, params) }];
  if (name === 'layer') return [PAGE];
  if (name === 'theme') return [{ ...PAGE, specificity: ROOT_SPECIFICITY }];
  if (name === 'variant' && params === 'dark') return [{ when: { [THEME_AXIS]: 'dark' }, specificity: NEARER }];
  return [{ ...PAGE, inside: `@${name} ${params}` }];
}

/** The scopes of the declarations directly inside a rule or an at-rule. */
export function scopesOf(container: Container, outermost: Scope, known: Map<Node, Scope[]>): Scope[] {
  if (container.type !== 'rule' && container.type !== 'atrule') return [outermost];
  const scopes =
    known.get(container) ??
    combine(
      scopesOf(container.parent as Container, outermost, known),
      container.type === 'rule' ? scopesOfSelector((container as Rule).selector) : scopesOfAtRule(container as AtRule),
    );
  known.set(container, scopes);
  return scopes;
}
