import { userInfo } from 'node:os';
import { basename } from 'node:path';
import * as z from 'zod';
import { gitUserName } from '../../core/project/git.ts';
import { nameSchema } from '../../core/system/settings.ts';
import { capitalise, printable } from '../../core/text/words.ts';
import type { Workspace } from '../../core/workspace/workspace.ts';
import { text } from '../engine/questions.ts';
import { type Question, type QuestionText, type State, type Step, task } from '../engine/steps.ts';

/** "tool-library" reads "Tool Library". */
export function nameFrom(slug: string): string {
  const words = printable(slug).split(/[\s_-]+/);
  return nameSchema.safeParse(words.map(capitalise).join(' ').trim()).data ?? 'My product';
}

export const folderName = ({ root }: Workspace): string => nameFrom(basename(root));

type Placing = Pick<QuestionText<never>, 'when' | 'quiet' | 'panel'>;

export const nameQuestion = (options: Placing & { default(state: State): string }): Question<string> =>
  text('name', {
    label: 'Name',
    prompt: 'What is your product called?',
    hint: 'A working title is fine. You can change it later.',
    help: 'The name stands at the top of every screen and in the title of every page. Any language or symbol will do.',
    schema: nameSchema,
    ...options,
  });

function accountName(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    // In a container, the user may have no entry in the list of accounts.
    return undefined;
  }
}

/** Who approves. Nobody is asked when git or an earlier approval has the name. */
export function approverSteps(earlier: (state: State) => string | undefined): {
  approver: Question<string>;
  steps: Step[];
} {
  const identity = task('identity', {
    title: 'Look up your name',
    readsOnly: true,
    input: () => null,
    run: async (_, { workspace }) => ({ name: await gitUserName(workspace.root) }),
  });
  const known = (state: State): string | undefined => state.get(identity).name ?? earlier(state);
  const approver = text('approver', {
    label: 'Approved by',
    prompt: 'Whose name goes on the approval?',
    hint: 'It is recorded with the date, so that others know whom to ask.',
    help: 'The name is written into the approval files in this project, and is sent nowhere. When git has a user.name, that is used without asking.',
    schema: z.string().min(1, 'Type a name.').max(120, 'Keep the name to 120 characters.'),
    quiet: (state) => known(state) !== undefined,
    default: (state) => known(state) ?? accountName(),
  });
  return { approver, steps: [identity, approver] };
}
