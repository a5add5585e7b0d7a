import { randomBytes } from 'node:crypto';
import * as z from 'zod';

const texts = z.record(z.string(), z.string());

/**
 * Everything that a run has been told and has done. There is no cursor: `resolve` works out the position.
 * Keys are step ids, with the round in front inside a repeat: `review.2.feedback`.
 */
export const runSchema = z.looseObject({
  version: z.literal(1),
  id: z.string(),
  command: z.string(),
  subject: z.string().optional(),
  updatedAt: z.string(),
  answers: texts,
  /** Answered questions that counted as a step. They still do if they turn quiet, so that N and M hold on resume. */
  counted: z.array(z.string()).default([]),
  /** Text to offer again: half-typed, or taken back with Back. It never reaches a task. */
  drafts: texts,
  /** Flag values by question id, waiting for their question. A repeat takes one each round. */
  waiting: z.record(z.string(), z.array(z.string())),
  results: z.record(z.string(), z.looseObject({ input: z.string(), sitting: z.string(), value: z.unknown() })),
  /** Questions that can no longer be changed, with the reason. */
  locked: texts,
});

export type Run = z.infer<typeof runSchema>;
export type Flags = Run['waiting'];

export const randomId = (): string => randomBytes(3).toString('hex');

export const newRun = (command: string): Run => ({
  version: 1,
  id: `${command}-${randomId()}`,
  command,
  updatedAt: new Date().toISOString(),
  answers: {},
  counted: [],
  drafts: {},
  waiting: {},
  results: {},
  locked: {},
});

export const without = <T>(record: Record<string, T>, key: string): Record<string, T> =>
  Object.fromEntries(Object.entries(record).filter(([name]) => name !== key));

export const withAnswer = (run: Run, key: string, text: string): Run => ({
  ...run,
  answers: { ...run.answers, [key]: text },
  drafts: without(run.drafts, key),
});

export const withDraft = (run: Run, key: string, text: string): Run => ({
  ...run,
  answers: without(run.answers, key),
  drafts: { ...run.drafts, [key]: text },
});

export function takeFlag(run: Run, id: string): { run: Run; text: string | undefined } {
  const [text, ...rest] = run.waiting[id] ?? [];
  return { text, run: { ...run, waiting: rest.length ? { ...run.waiting, [id]: rest } : without(run.waiting, id) } };
}

export const isBlank = ({ answers, drafts, waiting }: Run): boolean =>
  Object.keys({ ...answers, ...drafts, ...waiting }).length === 0;
