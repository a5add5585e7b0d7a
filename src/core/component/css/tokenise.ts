import postcss, { type AtRule, type Declaration, type Root, type Rule } from 'postcss';
import { findGaps } from '../../system/gaps.ts';
import { listOf } from '../../text/words.ts';
import type { TokenTable } from '../../tokens/table.ts';
import type { Brief, Restyle } from '../brief.ts';
import type { Gap } from '../record.ts';
import { isToken } from '../values.ts';
import { classOf, variantClass } from './classes.ts';

type Proposal = Omit<Gap, 'value'>;

const ownToken = ({ name }: Brief, ...words: (string | undefined)[]): string =>
  `--${[name, ...words.map((word) => word?.replace(/^--/, ''))].filter(Boolean).join('-')}`;

function replaceToken(root: Root, token: string, value: string): void {
  root.walkDecls((declaration) => {
    declaration.value = declaration.value.replaceAll(`var(${token})`, () => value);
  });
}

/** A token that differs by variant becomes a property of the component's own, which each such variant sets. */
function applyRestyles(root: Root, brief: Brief): Proposal[] {
  const written = ({ token, variant, to }: Restyle): string =>
    `var(${isToken(to) ? to : ownToken(brief, variant ?? 'base', token)})`;
  const tokens = [...new Set(brief.restyles.map(({ token }) => token))];
  // In two passes, so that two tokens can trade places.
  for (const [index, token] of tokens.entries()) replaceToken(root, token, `var(${index})`);
  const settings: Rule[] = [];
  for (const [index, token] of tokens.entries()) {
    const own = brief.restyles.filter((restyle) => restyle.token === token);
    const everywhere = own.find(({ variant }) => !variant);
    const usual = everywhere ? written(everywhere) : `var(${token})`;
    const property = ownToken(brief, token);
    const setting = (className: string, value: string): Rule =>
      postcss.rule({ selector: `.${className}` }).append({ prop: property, value });
    const byVariant = own.flatMap((it) => (it.variant ? [setting(variantClass(brief, it.variant), written(it))] : []));
    replaceToken(root, String(index), byVariant.length ? `var(${property}, ${usual})` : usual);
    if (byVariant.length) settings.push(setting(classOf(brief, 'root'), usual), ...byVariant);
  }
  root.append(settings);
  return brief.restyles.flatMap(({ token, variant, to }) =>
    isToken(to)
      ? []
      : [
          {
            token: ownToken(brief, variant ?? 'base', token),
            proposed: to,
            use: `In place of ${token}${variant ? ` in ${variant}` : ''}`,
          },
        ],
  );
}

/** The values that no design system is expected to have a token for. */
function nameOfRaw({ prop, value, parent }: Declaration): [name: string, use: string] | undefined {
  if (prop === 'z-index') return ['layer', 'How far it lies above the page'];
  if (prop === 'scale') return ['pressed-scale', 'How much it shrinks while it is pressed'];
  if (/^\d+ch$/.test(value)) return ['measure', 'The longest line of its text'];
  if (prop !== 'opacity' || value === '0' || value === '1') return undefined;
  return (parent?.parent as AtRule | undefined)?.name === 'keyframes'
    ? ['pulse-opacity', 'How faint its loading bars become']
    : ['disabled-opacity', 'How faint it is while disabled'];
}

function nameRawValues(root: Root, brief: Brief): Proposal[] {
  const found = new Map<string, Proposal>();
  root.walkDecls((declaration) => {
    const [name, use] = nameOfRaw(declaration) ?? [];
    if (!name || !use) return;
    const token = ownToken(brief, name);
    found.set(token, { token, use, proposed: declaration.value });
    declaration.value = `var(${token})`;
  });
  return [...found.values()];
}

export function propertiesUsing(root: Root, token: string): string[] {
  const properties = new Set<string>();
  root.walkDecls(({ prop, value }) => {
    if (value.includes(`var(${token})`)) properties.add(prop);
  });
  return [...properties];
}

/** Makes every value in `root` a token, and proposes those that the design system does not have. */
export function tokenise(root: Root, brief: Brief, tokens: TokenTable): Gap[] {
  const own = [...applyRestyles(root, brief), ...nameRawValues(root, brief)];
  const { light, dark } = findGaps(tokens, root.toString());
  const lacking = Object.entries(light).map(([token, proposed]) => {
    const properties = propertiesUsing(root, token);
    return {
      token,
      proposed,
      dark: dark[token],
      use: properties.length ? `Its ${listOf(properties)}` : 'What another gap refers to',
    };
  });
  return [...lacking, ...own]
    .filter(({ token }) => !(token in tokens.light))
    .map((gap) => ({ ...gap, value: gap.proposed }));
}
