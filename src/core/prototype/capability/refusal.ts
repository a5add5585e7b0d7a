import { Problem } from '../../problem.ts';
import { count, listOf, printable } from '../../text/words.ts';

export const PLAN_FOLDER = 'decisions';
export const PLAN_FILE = 'prototype-capability-plan.md';
export const PLAN_PATH = `${PLAN_FOLDER}/${PLAN_FILE}`;
export const LIBRARIES_HEADING = 'Libraries / APIs';
const MOST_NAMED = 3;

/** Undefined when the plan lists everything. No override gets past this one. */
export function unlistedRefusal(
  dependencies: readonly { name: string; path: string; line: number; listed: boolean }[],
): Problem | undefined {
  const unlisted = [...new Map(dependencies.filter(({ listed }) => !listed).map((it) => [it.name, it])).values()];
  if (!unlisted.length) return undefined;
  const named = unlisted.slice(0, MOST_NAMED).map(({ name, path, line }) => `${name} (${path}, line ${line})`);
  const rest = unlisted.length > MOST_NAMED ? [count(unlisted.length - MOST_NAMED, 'other')] : [];
  return new Problem(
    'gate',
    'unlisted-dependency',
    printable(`The prototype cannot be approved while its plan does not list ${listOf([...named, ...rest])}.`),
    `Name each under "${LIBRARIES_HEADING}" in ${PLAN_PATH}, or stop using it. Then approve again.`,
  );
}
