import type { Drift } from '../../core/system/adopt/drift.ts';
import { clip, type Line, line, span, wrap } from '../../core/text/lines.ts';
import { count, listOf } from '../../core/text/words.ts';

const MOST_CHANGES = 4;

function verdictOf({ state, sources, files, changes, problem }: Drift): string {
  if (state === 'unreadable') return `They can no longer be read: ${problem}`;
  if (state === 'changed')
    return `${count(changes.length, 'value has', 'values have')} changed in ${listOf(files.length ? files.slice(0, 3) : sources)}.`;
  if (files.length)
    return `${listOf(files.slice(0, 3))} changed. What that does to the values shows only when the code is run again.`;
  return `They come from ${listOf(sources)}, which is not opened to look for changes.`;
}

/** How the team's tokens differ from those that the design system took. */
export function describeDrift(drift: Drift | undefined, width: number): Line[] {
  if (!drift) return [];
  const changes = [...new Map(drift.changes.map((change) => [change.token, change])).values()];
  return [
    ...wrap(verdictOf({ ...drift, changes }), width),
    ...changes
      .slice(0, MOST_CHANGES)
      .map(({ token, from, to }) =>
        clip([span(`${token}: `), span(`${from ?? 'not used'} → ${to ?? 'gone'}`, 'muted')], width),
      ),
    ...(changes.length > MOST_CHANGES ? [line(`And ${changes.length - MOST_CHANGES} more.`, 'muted')] : []),
  ];
}
