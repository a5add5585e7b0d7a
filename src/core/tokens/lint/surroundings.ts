import type { SourceFile } from './css.ts';
import type { KnownToken } from './known.ts';
import type { Statement, Styles } from './statements.ts';
import type { Suspect } from './values.ts';

export const PAGE = /^(@layer \S* ?)?(:root|html|:host|:global\(:root\)|@theme\b.*)$/;
export const isDefinition = ({ property }: Statement): boolean => /^(--|\$)/.test(property);

/** What the checked files do that bears on any one of them. */
export interface Surroundings {
  declared: Set<string>;
  /** Variables that something other than the page or its dark theme sets. */
  overridden: Set<string>;
  /** The page sets its root size, so a rem is not 16 px. */
  hasOwnRem: boolean;
}

export function surroundingsOf(files: readonly Styles[]): Surroundings {
  const found: Surroundings = { declared: new Set(), overridden: new Set(), hasOwnRem: false };
  for (const { declared, statements } of files) {
    for (const name of declared) found.declared.add(name);
    for (const it of statements) {
      if (it.property === 'font-size')
        found.hasOwnRem ||= PAGE.test(it.context) && !/^(100%|16px|1rem)$/.test(it.value);
      if (!isDefinition(it)) continue;
      found.declared.add(it.property);
      const context = it.context;
      if (!PAGE.test(context.split(',')[0] ?? '') && !/dark|light/.test(context) && it.property[0] !== '$')
        found.overridden.add(it.property);
    }
  }
  return found;
}

/** A whole page that loads no stylesheet has only the tokens that it declares. */
export const standsAlone = ({ text }: SourceFile): boolean =>
  /<(!doctype|html)\b/i.test(text.slice(0, 2000)) && !/stylesheet|@import|type=["']?module|\{[{%]|<[%?]/i.test(text);

/** Whether the token has the value wherever this statement applies, and not only by default. */
export function holdsAt(token: KnownToken, statement: Statement, suspect: Suspect, around: Surroundings): boolean {
  if (suspect.isFallback || token.shifts || around.overridden.has(token.variable)) return false;
  if (around.hasOwnRem && suspect.value.endsWith('rem') !== token.value.endsWith('rem')) return false;
  return !(token.varies && /dark|print/i.test(statement.context));
}
