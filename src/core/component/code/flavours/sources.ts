import type { AtRule } from 'postcss';
import type { Kind } from '../../plan.ts';

/** What a flavour writes, as TypeScript and not yet laid out. */
export interface Sources {
  /** By path from the components' folder. The first is the component itself. */
  files: Record<string, string>;
  /** For the tokens file, when the flavour has no stylesheet to keep them in. */
  keyframes?: AtRule[];
}

/** The three kinds of field differ only in their control, and share their templates. */
export const templateOf = (kind: Kind): string => (['input', 'textarea', 'select'].includes(kind) ? 'field' : kind);
