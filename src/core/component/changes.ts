import { listOf } from '../text/words.ts';
import { confirmedStates } from './brief.ts';
import type { Decisions } from './record.ts';

const LISTS: Record<string, (decisions: Decisions) => string[]> = {
  Variants: ({ variants }) => variants.map(({ name, like }) => (name === like ? name : `${name} (like ${like})`)),
  Sizes: ({ sizes }) => sizes,
  States: confirmedStates,
  Tokens: ({ restyles }) =>
    restyles.map(({ token, variant, to }) => `${to} for ${token}${variant ? ` in ${variant}` : ''}`),
  Gaps: ({ gaps }) => gaps.map(({ token, value }) => `${token}: ${value}`),
};

/** What the spec says of its own history. Answers that change nothing leave that as it was. */
export function describeChange(earlier: Decisions | undefined, next: Decisions): Decisions['change'] {
  if (!earlier || next.change.isNew) return next.change;
  const differences = Object.entries(LISTS).flatMap(([label, list]) => {
    const [before, after] = [list(earlier), list(next)];
    const [added, removed] = [after.filter((it) => !before.includes(it)), before.filter((it) => !after.includes(it))];
    return [
      ...(added.length ? [`${label} added: ${listOf(added)}.`] : []),
      ...(removed.length ? [`${label} removed: ${listOf(removed)}.`] : []),
    ];
  });
  if (!differences.length && JSON.stringify(earlier.matrix) !== JSON.stringify(next.matrix))
    differences.push('Cells of the state matrix changed.');
  const isSame = !differences.length && [earlier.change.note, ''].includes(next.change.note);
  return isSame ? earlier.change : { ...next.change, differences };
}
