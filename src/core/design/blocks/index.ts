import { Problem } from '../../problem.ts';
import { printable } from '../../text/words.ts';
import { detail } from './detail.ts';
import { dialog } from './dialog.ts';
import { emptyState } from './empty-state.ts';
import { form } from './form.ts';
import type { BlockKind } from './kind.ts';
import { pageHeader } from './page-header.ts';
import { table } from './table.ts';
import { toast } from './toast.ts';
import { topNav } from './top-nav.ts';

export const BLOCK_KINDS: readonly BlockKind[] = [topNav, pageHeader, table, detail, form, dialog, emptyState, toast];

export function blockKind(type: string): BlockKind {
  const kind = BLOCK_KINDS.find((it) => it.type === type);
  if (kind) return kind;
  const next = `Update Draftline, or use one of: ${BLOCK_KINDS.map((it) => it.type).join(', ')}.`;
  throw new Problem('input', 'unknown-block', `The design has a block of an unknown type, "${printable(type)}".`, next);
}
