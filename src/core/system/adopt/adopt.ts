import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { colorOfCss, familiesOf, pixelsOf } from '../../tokens/css-values.ts';
import { distinctNotes, type Note, type TokenSource } from '../../tokens/model.ts';
import { selectModes, themeModes } from '../../tokens/modes.ts';
import { resolveTokens } from '../../tokens/resolve.ts';
import { blend, hexOfRgba, type Rgba } from '../../tokens/rgba.ts';
import { hashContent } from '../../workspace/hash.ts';
import { type Adopted, type AdoptedRole, adoptedSchema } from './adopted.ts';
import type { Match, Reason } from './by-name.ts';
import { type Candidate, candidatesOf, isCalled } from './candidates.ts';
import { KEY_ROLES, NO_TOKEN } from './key-roles.ts';
import { matchColors } from './match-colors.ts';
import { matchScales } from './match-scales.ts';
import { Matching } from './matching.ts';

export interface AdoptOptions {
  root: string;
  sources: readonly string[];
  modes?: readonly string[];
  /** A token's name, or `none`, by role. */
  choices?: Readonly<Record<string, string>>;
  /** Choices from an earlier reading. One whose token has gone since is forgotten. */
  earlier?: Readonly<Record<string, string>>;
}

export interface Option {
  token: string;
  value: string;
  reason: Reason;
}

/** Plain JSON. */
export interface Adoption {
  adopted: Adopted;
  /** For each key role that has a match: the likeliest tokens, and whether the first is beyond doubt. */
  options: Record<string, { isSure: boolean; likely: Option[] }>;
  tokens: number;
  formats: string[];
  warnings: Note[];
}

const MOST_OPTIONS = 6;
const MOST_FONT_FILES = 24;
const WHITE: Rgba = { r: 255, g: 255, b: 255, alpha: 1 };

export const hashOfFile = (root: string, file: string): string => hashContent(readFileSync(resolve(root, file)));

/** Colours become solid hex, as they show on the page, so that their contrast can be measured. */
function valuesOf(
  { purpose, light, dark }: Candidate,
  page: Candidate | undefined,
): Pick<AdoptedRole, 'light' | 'dark'> {
  const tidy = (css: string, back: string | undefined): string | undefined => {
    if (purpose !== 'color') return /^calc/.test(css) && pixelsOf(css) !== undefined ? `${pixelsOf(css)}px` : css;
    const color = colorOfCss(css);
    return color && hexOfRgba(blend(color, colorOfCss(back ?? '') ?? WHITE));
  };
  return { light: tidy(light, page?.light) ?? light, dark: dark && tidy(dark, page?.dark) };
}

function fontsFor(source: TokenSource, roles: Adopted['roles'], root: string): Adopted['fonts'] {
  const families = ['--font-body', '--font-display'].map((role) => familiesOf(roles[role]?.light ?? '')[0]);
  return source.fonts
    .filter(({ family, style }) => families.includes(family) && style === 'normal')
    .map((font) => ({ ...font, path: relative(root, font.path).replaceAll('\\', '/') }))
    .filter((font) => adoptedSchema.shape.fonts.safeParse([font]).success)
    .slice(0, MOST_FONT_FILES);
}

/** Finds, for each of Draftline's roles, the team's token that plays it: by name, by use, or else by value. */
export function adoptTokens(source: TokenSource, options: AdoptOptions): Adoption {
  const { root, sources, modes = [], earlier = {} } = options;
  const chosen = selectModes(source, modes);
  const themes = themeModes(source);
  const differing = Object.keys(themes.dark ?? {}).filter((axis) => themes.dark?.[axis] !== themes.light[axis]);
  const isFixed = differing.some(
    (axis) => modes.length > 0 && chosen[axis] !== source.axes.find(({ name }) => name === axis)?.preset,
  );
  const inTheme = (theme: Record<string, string>) => ({
    ...chosen,
    ...Object.fromEntries(differing.map((axis) => [axis, theme[axis] ?? ''])),
  });
  const light = resolveTokens(source, isFixed ? chosen : inTheme(themes.light));
  const dark = themes.dark && !isFixed ? resolveTokens(source, inTheme(themes.dark)).tokens : [];

  const candidates = candidatesOf(light.tokens, dark);
  const kept = Object.entries(earlier).filter(
    ([, name]) => name === NO_TOKEN || candidates.some((it) => isCalled(it, name)),
  );
  const choices = { ...Object.fromEntries(kept), ...options.choices };
  const matching = new Matching(candidates, source.uses, choices);
  matchColors(matching);
  matchScales(matching);
  const page = matching.matches.get('--color-bg')?.[0]?.candidate;
  const roleOf = ({ candidate, reason }: Match): AdoptedRole => ({
    token: candidate.name,
    by: reason,
    ...valuesOf(candidate, candidate === page ? undefined : page),
  });
  const roles = Object.fromEntries(
    [...matching.matches]
      .map(([role, [match]]) => [role, roleOf(match as Match)] as const)
      .filter((entry) => adoptedSchema.shape.roles.safeParse(Object.fromEntries([entry])).success),
  );
  const doubts = KEY_ROLES.flatMap(({ role }) => {
    const matches = matching.matches.get(role) ?? [];
    const likely = matches
      .slice(0, 50)
      .map((match) => ({ token: match.candidate.name, value: roleOf(match).light, reason: match.reason }));
    const distinct = likely.filter(({ value }, index) => likely.findIndex((it) => it.value === value) === index);
    return matches[0] ? [[role, { isSure: matches[0].isSure, likely: distinct.slice(0, MOST_OPTIONS) }]] : [];
  });
  const files = Object.fromEntries(source.files.map((file) => [file, hashOfFile(root, file)]));
  return {
    adopted: {
      sources: [...sources],
      modes: [...modes],
      files,
      roles,
      choices: { ...choices },
      fonts: fontsFor(source, roles, root),
    },
    options: Object.fromEntries(doubts),
    tokens: light.tokens.length,
    formats: source.formats,
    warnings: distinctNotes([...light.errors, ...source.warnings, ...light.warnings]),
  };
}
