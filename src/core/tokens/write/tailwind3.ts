import { fillTemplate } from '../../workspace/templates.ts';
import { familiesOf, familyCss } from '../css-values.ts';
import type { Token } from '../model.ts';
import { type Purpose, purposeOf } from '../purpose.ts';
import { rulesFor, safeCss, wholeValue } from './css-text.ts';
import { kebabName, keyInGroup, nameTokens, withPrefix } from './names.ts';
import { objectLiteral } from './object-literal.ts';
import { allTokens, type Sheet } from './sheet.ts';

const SECTIONS: Partial<Record<Purpose, string>> = {
  color: 'colors',
  space: 'spacing',
  size: 'spacing',
  radius: 'borderRadius',
  'font-size': 'fontSize',
  'text-style': 'fontSize',
  'font-family': 'fontFamily',
  'font-weight': 'fontWeight',
  'line-height': 'lineHeight',
  'letter-spacing': 'letterSpacing',
  shadow: 'boxShadow',
  easing: 'transitionTimingFunction',
  duration: 'transitionDuration',
  'border-width': 'borderWidth',
  breakpoint: 'screens',
  opacity: 'opacity',
  'z-index': 'zIndex',
};

function sectionOf(token: Token): string | undefined {
  const purpose = purposeOf(token);
  return purpose === 'text-style' && !token.parts?.['font-size'] ? undefined : SECTIONS[purpose];
}

function themeValue(token: Token, variable: string | undefined): unknown {
  const { parts } = token;
  if (parts) {
    const [lineHeight, letterSpacing, fontWeight] = ['line-height', 'letter-spacing', 'font-weight'].map(
      (it) => parts[it]?.value,
    );
    return [parts['font-size']?.value, { lineHeight, letterSpacing, fontWeight }];
  }
  if (variable && sectionOf(token) !== 'screens') return `var(${variable})`;
  return token.type === 'fontFamily' ? familiesOf(token.value).map(familyCss) : safeCss(wholeValue(token));
}

/** A preset. A token that a mode changes, or that Tailwind has no class for, is a variable that the preset declares. */
export function writeTailwind3(sheet: Sheet): string {
  const changing = new Set(sheet.modes.flatMap(({ changed }) => changed.map(({ name }) => name)));
  const needsVariable = (token: Token): boolean => changing.has(token.name) || !sectionOf(token);
  const withVariable = { ...sheet, tokens: sheet.tokens.filter(needsVariable) };
  const variables = nameTokens(withVariable, (token) => `--${withPrefix(kebabName(token), sheet)}`);
  const inTheme = { ...sheet, modes: [], tokens: allTokens(sheet).filter(sectionOf) };
  const keys = nameTokens(inTheme, (token) => {
    const key = [sheet.prefix, keyInGroup(token, purposeOf(token))].filter(Boolean).join('-');
    return `${sectionOf(token)}.${key || 'DEFAULT'}`;
  });
  const extend = new Map<string, Map<string, unknown>>();
  for (const token of inTheme.tokens) {
    const [section = '', key = ''] = keys.get(token.name)?.split('.') ?? [];
    extend.set(section, (extend.get(section) ?? new Map()).set(key, themeValue(token, variables.get(token.name))));
  }
  const declare = (tokens: Token[]) => new Map(tokens.map((it) => [variables.get(it.name), safeCss(wholeValue(it))]));
  const modes = sheet.modes.flatMap((mode) =>
    rulesFor(mode).map(({ selector, condition }) => {
      const rule = { [selector]: declare(mode.changed) };
      return condition ? { [condition]: rule } : rule;
    }),
  );
  const base = variables.size ? [{ ':root': declare(withVariable.tokens) }, ...modes] : [];
  return fillTemplate('tokens/tailwind3.cjs', {
    extend: objectLiteral(extend, 2),
    base: base.map((it) => objectLiteral(it, 3)),
  });
}
