import jsonPatch, { type Operation } from 'fast-json-patch';
import { hashValue } from '../../workspace/hash.ts';
import { type Design, designSchema, type Revision } from '../schema.ts';
import { type Edited, refuse } from './edit.ts';

/** Through the schema and JSON, so that it is the same whether it was just made or read from its file. */
const bodyOf = (design: Design): object => JSON.parse(JSON.stringify({ ...designSchema.parse(design), revisions: [] }));

/** What takes `after` back to `before`, and which design that is true of. */
export const wayBack = (before: Design, after: Design): NonNullable<Revision['undo']> => ({
  from: hashValue(bodyOf(after)),
  patch: jsonPatch.compare(bodyOf(after), bodyOf(before)).map((step) => ({ ...step })),
});

/** The latest revision that has not been undone. An undo is a revision too, since it was a round of feedback. */
export function lastStanding({ revisions }: Design): Revision | undefined {
  const standing: Revision[] = [];
  for (const revision of revisions) {
    if (revision.edit.type === 'undo') standing.pop();
    else standing.push(revision);
  }
  return standing.at(-1);
}

export const canUndo = (design: Design): boolean => lastStanding(design)?.undo?.from === hashValue(bodyOf(design));

export function undo(design: Design, _edit: object): Edited {
  const last = lastStanding(design);
  if (!last?.undo) throw refuse('There is no revision to undo.', 'Choose another change.');
  const body = bodyOf(design);
  if (hashValue(body) !== last.undo.from)
    throw refuse('design.json was edited by hand since that revision.', 'Change it back by hand, or revise it again.');
  const { newDocument } = jsonPatch.applyPatch(body, structuredClone(last.undo.patch) as unknown as Operation[]);
  return { design: { ...(newDocument as Design), revisions: design.revisions }, summary: `Undid: ${last.summary}` };
}
