import { listOf } from '../../text/words.ts';
import { toHex } from '../../tokens/color.ts';
import { type TokenTable, tokenValue } from '../../tokens/table.ts';
import { SECTION_NAMES, SECTIONS, type SectionName } from '../sections.ts';
import { firstFamily, isBundled } from '../typefaces.ts';
import type { Adopted } from './adopted.ts';

export interface Category {
  name: string;
  section: SectionName;
  status: 'present' | 'missing';
  /** Draftline's names for the tokens that came from the source. */
  taken: string[];
  /** Values that were worked out, by the name of the token. */
  proposed: Record<string, string>;
}

const shownValue = (tokens: TokenTable, name: string): string => {
  const value = tokenValue(tokens, name) ?? '';
  return name.startsWith('--color') ? (toHex(value) ?? value) : value;
};

/** The twelve categories: what the source has for each, and what stands in for the rest. */
export const categoriesOf = ({ roles }: Adopted, tokens: TokenTable): Category[] =>
  SECTION_NAMES.flatMap((section) =>
    Object.entries(SECTIONS[section].categories ?? {}).map(([name, pattern]): Category => {
      const names = Object.keys(tokens.light).filter((it) => pattern.test(it));
      const taken = names.filter((it) => it in roles);
      const proposed = names.filter((it) => !(it in roles)).map((it) => [it, shownValue(tokens, it)]);
      return {
        name,
        section,
        status: taken.length ? 'present' : 'missing',
        taken,
        proposed: Object.fromEntries(proposed),
      };
    }),
  );

/** The team's colours that had to be made darker or lighter to be read. */
const changedColors = ({ roles }: Adopted, tokens: TokenTable): string[] =>
  Object.entries(roles).flatMap(([role, { token, light }]) => {
    const used = shownValue(tokens, role);
    return role.startsWith('--color') && used !== light ? [`${token} (${light} → ${used})`] : [];
  });

const NEEDS_NO_FILE =
  /^(-apple-system|system-ui|ui-|sans-serif|serif|monospace|arial|helvetica|georgia|times|verdana|segoe)/i;

/** Where pages will not look quite as the team's tokens say. */
export function describeAdoption(adopted: Adopted, tokens: TokenTable): string[] {
  const changed = [...new Set(changedColors(adopted, tokens))];
  const families = ['--font-body', '--font-display'].flatMap((role) => firstFamily(adopted.roles[role]?.light) || []);
  const absent = [...new Set(families)].filter(
    (name) => !NEEDS_NO_FILE.test(name) && !isBundled(name) && !adopted.fonts.some(({ family }) => family === name),
  );
  return [
    ...(changed.length ? [`Changed to be readable: ${listOf(changed)}.`] : []),
    ...(absent.length
      ? [`There is no font file for ${listOf(absent)}, so pages show it only where it is installed.`]
      : []),
  ];
}
