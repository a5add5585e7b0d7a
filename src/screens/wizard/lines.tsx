import { Text } from 'ink';
import type { ReactElement } from 'react';
import { clip, type Line } from '../../core/text/lines.ts';
import { useSurface } from './surface.ts';

/** Rows that are already laid out. */
export function Lines({ lines, width }: { lines: readonly Line[]; width: number }): ReactElement | null {
  const { paint } = useSurface();
  if (!lines.length) return null;
  return <Text wrap="truncate-end">{lines.map((row) => paint(clip(row, width)) || ' ').join('\n')}</Text>;
}
