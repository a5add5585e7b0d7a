import { stringify } from 'yaml';
import { camelCase } from '../../text/words.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { colorOfCss, pixelsOf } from '../css-values.ts';
import { aliasOf, type Token } from '../model.ts';
import { type Purpose, purposeOf } from '../purpose.ts';
import { hexOfRgba, parseColor } from '../rgba.ts';
import { wholeValue } from './css-text.ts';
import { kebabName, keyInGroup, nameTokens } from './names.ts';
import type { Sheet } from './sheet.ts';

const GROUPS: Partial<Record<Purpose, string>> = {
  color: 'colors',
  'text-style': 'typography',
  radius: 'rounded',
  space: 'spacing',
  shadow: 'shadows',
};
const SECTIONS: [heading: string, groups: string[]][] = [
  ['Colors', ['colors']],
  ['Typography', ['typography']],
  ['Layout', ['spacing']],
  ['Elevation & Depth', ['shadows']],
  ['Shapes', ['rounded']],
  ['Other tokens', ['other']],
];

/** The format's own groups take only values of their kind. */
function groupOf(token: Token): string {
  const group = GROUPS[purposeOf(token)] ?? 'other';
  const fits: Record<string, () => unknown> = {
    colors: () => colorOfCss(token.value),
    typography: () => token.parts,
    rounded: () => pixelsOf(token.value) !== undefined,
    spacing: () => pixelsOf(token.value) !== undefined,
  };
  return (fits[group]?.() ?? group === 'shadows') ? group : 'other';
}

function valueIn(token: Token, group: string): unknown {
  const { value, parts = {} } = token;
  if (group === 'rounded' || group === 'spacing')
    return /^[\d.]+(px|rem)$/.test(value) ? value : `${pixelsOf(value)}px`;
  const color = group === 'colors' && !parseColor(wholeValue(token)) && colorOfCss(value);
  if (group !== 'typography') return color ? hexOfRgba(color) : wholeValue(token);
  return Object.fromEntries(Object.entries(parts).map(([key, it]) => [camelCase(key), Number(it.value) || it.value]));
}

/** Front matter for programs, and tables for people. */
export function writeDesignMd(sheet: Sheet): string {
  const names = nameTokens(sheet, (token) => {
    const group = groupOf(token);
    return `${group}.${group === 'other' ? kebabName(token) : keyInGroup(token, purposeOf(token)) || 'base'}`;
  });
  const placeOf = ({ name }: Token): string[] => names.get(name)?.split('.') ?? [];
  const groupsOf = (tokens: readonly Token[]): Map<string, Map<string, unknown>> => {
    const groups = new Map<string, Map<string, unknown>>();
    for (const token of tokens) {
      const [group = '', key = ''] = placeOf(token);
      const target = names.get(aliasOf(token.pieces) ?? '');
      const value = target?.startsWith(`${group}.`) && group !== 'typography' ? `{${target}}` : valueIn(token, group);
      groups.set(group, (groups.get(group) ?? new Map()).set(key, value));
    }
    return groups;
  };
  const modes = sheet.modes.length
    ? [['modes', new Map(sheet.modes.map(({ name, changed }) => [name, groupsOf(changed)]))] as const]
    : [];
  const front = new Map<string, unknown>([
    ['version', 'alpha'],
    ['name', sheet.title],
    ...groupsOf(sheet.tokens),
    ...modes,
  ]);
  const sections = SECTIONS.map(([heading, groups]) => ({
    heading,
    rows: sheet.tokens
      .filter((token) => groups.includes(placeOf(token)[0] ?? ''))
      .map((token) => ({ ...token, key: placeOf(token)[1] })),
  }));
  return fillTemplate('tokens/design.md', {
    title: sheet.title,
    front: stringify(front, {
      lineWidth: 0,
      blockQuote: false,
      doubleQuotedMinMultiLineLength: Number.POSITIVE_INFINITY,
      aliasDuplicateObjects: false,
    }),
    modes: sheet.modes.map(({ name }) => name),
    sections: sections.filter(({ rows }) => rows.length),
  });
}
