import * as z from 'zod';
import { hang, type Line, line } from '../../core/text/lines.ts';
import { describeNote, type Note, type TokenSource } from '../../core/tokens/model.ts';
import { flagOnly, several, text, toggle } from '../engine/questions.ts';
import type { State, TaskContext } from '../engine/steps.ts';

export const sourceSchema = z.string().min(1, 'Name a file, a folder or a web address.');

export const mode = several(
  text('mode', {
    ...flagOnly('Mode', 'Use the tokens as they are in this mode, such as dark; may be repeated'),
    schema: z.string().min(1, 'Name a mode, such as dark.'),
  }),
);

export const offline = toggle(
  'offline',
  'Offline',
  'When tokens are read from a site, let no request leave its origin',
);

export const modesOf = (state: State): string[] => state.find(mode)?.flatMap((it) => it.split(/\s*,\s*/)) ?? [];

export interface SourceRequest {
  sources: string[];
  offline: boolean;
}

export const announceRun =
  ({ report }: TaskContext) =>
  (file: string): void => {
    const text = `Running ${file}, which is the project's own code, in a process of its own.`;
    report({ text, news: { text, data: { running: file }, isAside: true } });
  };

export async function readSources({ sources, offline }: SourceRequest, context: TaskContext): Promise<TokenSource> {
  const { readTokens } = await import('../../core/tokens/read/index.ts');
  const { workspace, signal } = context;
  return readTokens(sources, {
    root: workspace.root,
    browser: workspace.browser,
    signal,
    offline,
    onRun: announceRun(context),
  });
}

const MOST_NOTES = 8;

export function noteLines(notes: readonly Note[], width: number): Line[] {
  const more = notes.length - MOST_NOTES;
  return [
    ...notes.slice(0, MOST_NOTES).flatMap((note) => hang(line('▲ ', 'warn'), describeNote(note), width).slice(0, 4)),
    ...(more > 0 ? [line(`And ${more} more. With --json, all are listed.`, 'muted')] : []),
  ];
}
