import type { Root } from 'postcss';
import type { TokenTable } from '../../tokens/table.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import type { Brief } from '../brief.ts';
import type { Decisions, Gap } from '../record.ts';
import { assembleCss, printCss } from './assemble.ts';
import { classOf, partClasses } from './classes.ts';
import { tokenise } from './tokenise.ts';

export type StyleBrief = Brief & Partial<Pick<Decisions, 'platform' | 'gaps'>>;

export interface Stylesheet {
  /** Without the declarations of the gaps. */
  rules: Root;
  gaps: Gap[];
  /** The design system's tokens, and the gaps. */
  tokens: TokenTable;
  css: string;
}

/** A decision holds while the proposal that it answered stays the same. */
function decide(gap: Gap, decided: readonly Gap[]): Gap {
  const { value = gap.value } =
    decided.find(({ token, proposed }) => token === gap.token && proposed === gap.proposed) ?? {};
  return value === gap.proposed ? gap : { ...gap, value, dark: undefined };
}

export function makeStylesheet(brief: StyleBrief, system: TokenTable): Stylesheet {
  const rules = assembleCss(brief);
  if (brief.platform === 'mobile-native') {
    rules.walkDecls('--reach', (declaration) => {
      declaration.value = 'var(--target-touch)';
    });
  }
  const gaps = tokenise(rules, brief, system).map((gap) => decide(gap, brief.gaps ?? []));
  const light = Object.fromEntries(gaps.map(({ token, value }) => [token, value]));
  const dark = Object.fromEntries(gaps.flatMap(({ token, dark }) => (dark ? [[token, dark]] : [])));
  // They are set on its outermost parts and not on :root, which CSS modules refuse.
  const classes = Object.values(partClasses(brief));
  const parts = `:where(.${classes.slice(0, classes.indexOf(classOf(brief, 'root')) + 1).join(', .')})`;
  const declared = gaps.length ? `${fillTemplate('component/gaps.css', { parts, light, dark })}\n` : '';
  const tokens = { light: { ...system.light, ...light }, dark: { ...system.dark, ...dark } };
  return { rules, gaps, tokens, css: declared + printCss(rules) };
}
