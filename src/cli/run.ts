import { CommanderError } from 'commander';
import { asProblem, Problem } from '../core/problem.ts';
import { capitalise } from '../core/text/words.ts';
import { rememberProject } from '../core/workspace/preferences.ts';
import { openWorkspace, type Workspace } from '../core/workspace/workspace.ts';
import { discardRun } from '../flows/discard.ts';
import { drive } from '../flows/engine/drive.ts';
import type { Flow } from '../flows/engine/flow.ts';
import { type Outcome, outcomeOfProblem } from '../flows/engine/outcome.ts';
import type { Run } from '../flows/engine/run.ts';
import { openRun } from '../flows/engine/saved-runs.ts';
import { homeFlow } from '../flows/home.ts';
import { findFlow } from '../flows/list.ts';
import { type Arguments, parseArguments, showResumeHelp, splitResume } from './arguments.ts';
import { report } from './report.ts';
import { hasTerminal, INTERRUPTED, openSession, type Session } from './session.ts';

interface Job {
  flow: Flow;
  workspace: Workspace;
  run?: Run;
}

async function jobFor(command: string, workspace: Workspace, run?: Run): Promise<Job> {
  const entry = findFlow(command);
  if (entry) return { flow: await entry.load(), workspace, run };
  throw new Problem(
    'input',
    'unknown-command',
    `This Draftline has no command called "${command}".`,
    'Update Draftline.',
  );
}

function resumed(id: string | undefined, workspace: Workspace): Promise<Job> {
  const run = openRun(workspace, id);
  return jobFor(run.command, workspace, run);
}

/** Drives a flow, and then whichever one it leads to. */
async function work(job: Job, { options, flags }: Arguments, session: Session): Promise<Outcome> {
  const { driver, signal } = session;
  const { yes, dryRun, json } = options;
  const outcome = await drive({ ...job, driver, signal, flags, yes, dryRun, dropsFruitless: !json && !job.run });
  const { onward } = outcome;
  if (outcome.run && driver.attended) await rememberProject(job.workspace.root);
  if (!onward) return outcome;
  const next =
    'folder' in onward
      ? { flow: homeFlow, workspace: openWorkspace(onward.folder) }
      : await ('resume' in onward ? resumed(onward.resume, job.workspace) : jobFor(onward.command, job.workspace));
  return work(next, { options, flags: {} }, session);
}

/** A mistyped flag is quoted without its value, which may be a password. */
function sentenceOf({ message }: CommanderError): string {
  const cause = message.replace(/^error: /, '').replace(/^(unknown option '[^=\n]*)=.*'/s, "$1'");
  return capitalise(cause.replace(/(?<![.?)])(\n|$)/, '. ')).trim();
}

/** For what goes wrong before the arguments are understood. */
export function refuse(error: unknown, args: readonly string[], job?: Job): number {
  const command = job?.flow === homeFlow ? undefined : job?.flow.command;
  const problem =
    error instanceof CommanderError
      ? new Problem('input', 'bad-arguments', sentenceOf(error), `See draftline ${command ? `${command} ` : ''}--help.`)
      : asProblem(error);
  return report(
    { ...outcomeOfProblem(problem), run: job?.run?.id },
    { json: args.includes('--json'), verbose: args.includes('--verbose') },
  );
}

function needsCommand(args: readonly string[], help: string): number {
  if (!args.includes('--json')) process.stderr.write(`${help}\n`);
  const message = 'With nobody to ask, Draftline needs to be told what to do.';
  return refuse(new Problem('input', 'no-command', message, 'Name a command, such as draftline prototype.'), args);
}

/** Runs a command, or the home screen when there is none. Returns the exit code. */
export async function run(command: string | undefined, args: readonly string[], help?: () => string): Promise<number> {
  // A reader that has gone away, such as `head`, is no reason to stop halfway through the work.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  let job: Job | undefined;
  try {
    if (command === 'resume' && args.some((arg) => arg === '--help' || arg === '-h')) {
      showResumeHelp();
      return 0;
    }
    const workspace = openWorkspace(process.cwd());
    const { id, rest } = command === 'resume' ? splitResume(args) : { id: undefined, rest: args };
    if (command === 'resume' && rest.includes('--discard'))
      return report(discardRun(workspace, id), { json: rest.includes('--json') });
    job = !command
      ? { flow: homeFlow, workspace }
      : await (command === 'resume' ? resumed(id, workspace) : jobFor(command, workspace));
    const given = parseArguments(job.flow, rest, workspace);
    const { json, yes, plain } = given.options;
    if (!command && (json || yes || !(plain || hasTerminal()))) return needsCommand(args, help?.() ?? '');

    const session = openSession(given.options);
    const outcome = await work(job, given, session).finally(session.driver.close);
    const code = report(outcome, given.options);
    return session.wasInterrupted() && outcome.status !== 'done' ? INTERRUPTED : code;
  } catch (error) {
    return error instanceof CommanderError && error.exitCode === 0 ? 0 : refuse(error, args, job);
  }
}
