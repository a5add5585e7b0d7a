import { Command, CommanderError } from 'commander';
import { addSharedOptions } from './cli/options.ts';
import { draftlineVersion } from './core/workspace/installation.ts';
import { FLOWS } from './flows/list.ts';

const ABOUT = `From an idea to an approved prototype and a tested app, one question at a time.
Run it with no command for the home screen.`;

const AFTER = `
Every question has a flag: see draftline <command> --help.

Exit codes: 0 done or paused, 1 failed, 2 bad or missing input, 3 a gate said no, 130 interrupted.`;

/** Only for `--help`, `--version` and mistyped commands. Each flow makes its own parser from its questions. */
function overview(): Command {
  const program = new Command('draftline').description(ABOUT).version(draftlineVersion()).addHelpText('after', AFTER);
  program.exitOverride().configureOutput({ outputError: () => {} });
  for (const { command, summary, group } of FLOWS) program.command(command).description(summary).helpGroup(`${group}:`);
  program
    .command('resume [run]')
    .description('Carry on with a paused run, at the very question.')
    .helpGroup('Paused work:');
  return addSharedOptions(program).helpCommand(false);
}

export async function main(args: string[]): Promise<number> {
  const [first, topic] = args;
  if (first === 'help') return main(topic ? [topic, '--help'] : ['--help']);
  // The shared flags may come before the command, and one of them takes a value.
  const at = args.findIndex((arg, index) => !arg.startsWith('-') && args[index - 1] !== '--answers');
  const isKnown = args[at] === 'resume' || FLOWS.some(({ command }) => command === args[at]);
  const program = overview();
  try {
    if (
      !isKnown &&
      program.parseOptions(args).operands.length + args.filter((arg) => /^(-h|--help)$/.test(arg)).length
    ) {
      program.parse(args, { from: 'user' });
    }
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return 0;
    return (await import('./cli/run.ts')).refuse(error, args);
  }
  const { run } = await import('./cli/run.ts');
  return isKnown ? run(args[at], args.toSpliced(at, 1)) : run(undefined, args, () => program.helpInformation());
}
