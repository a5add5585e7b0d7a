import { Command, Option } from 'commander';
import { Problem } from '../core/problem.ts';
import { listOf, printable } from '../core/text/words.ts';
import type { Workspace } from '../core/workspace/workspace.ts';
import { blankState, readAnswersFile } from '../flows/engine/flags.ts';
import { type Flow, questionsOf } from '../flows/engine/flow.ts';
import type { Flags } from '../flows/engine/run.ts';
import { evaluate, ifKnown, type Question, type State } from '../flows/engine/steps.ts';
import { findFlow } from '../flows/list.ts';
import { addSharedOptions, type SharedOptions } from './options.ts';

const PLACEHOLDERS: Record<Question['kind'], string> = {
  choice: '<choice>',
  multiple: '<list>',
  text: '<text>',
  confirm: '[yes|no]',
  color: '<colour>',
  path: '<path>',
  grid: '<ticks>',
  secret: '<secret>',
};

function spellingOf({ id, kind, isSwitch, isList }: Question): string {
  if (isSwitch) return `--${id}`;
  // A shell turns a pattern such as shards/* into several words.
  return `--${id} ${isList && kind === 'path' ? '<path...>' : PLACEHOLDERS[kind]}`;
}

function optionFor(question: Question, state: State): Option {
  const { kind, label, prompt, about } = question;
  const values = kind === 'confirm' ? [] : (ifKnown(() => question.choices?.(state)) ?? []).map(({ value }) => value);
  const text = [about ?? ifKnown(() => evaluate(prompt, state)) ?? label, values.length > 0 && listOf(values, 'or')];
  const option = new Option(spellingOf(question), text.filter(Boolean).join(' '));
  // --no-interact is a question of its own, and not the opposite of another.
  option.negate = false;
  // A flag that is given again answers its question in the next round.
  option.argParser((value, earlier: string[] = []) => [...earlier, value]);
  return kind === 'confirm' ? option.preset('yes') : option;
}

export const parserFor = (name: string): Command =>
  new Command(name)
    .configureHelp({ optionDescription: ({ description }) => description })
    .exitOverride()
    .configureOutput({ outputError: () => {} });

export interface Arguments {
  options: SharedOptions;
  flags: Flags;
}

function positionalFlags({ positional = [] }: Flow, words: readonly string[], flags: Flags): Flags {
  const entries = positional
    .slice(0, words.length)
    .map(({ id, isList, conceal = String }, index): [string, string[]] => {
      if (isList) return [id, [...words.slice(index), ...(flags[id] ?? [])]];
      const word = words[index] ?? '';
      const other = flags[id]?.find((text) => text !== word);
      if (other === undefined) return [id, [word]];
      const message = printable(`The ${id} is given twice: as "${conceal(word)}" and as --${id} "${conceal(other)}".`);
      throw new Problem('input', 'bad-arguments', message, 'Leave one of them out.');
    });
  return Object.fromEntries(entries);
}

/** Every question of the flow is a flag. Those on the command line come before those of an answers file. */
export function parseArguments(flow: Flow, args: readonly string[], workspace: Workspace): Arguments {
  const parser = parserFor(`draftline ${flow.command}`).description(findFlow(flow.command)?.summary ?? '');
  const options = questionsOf(flow).map(({ question, command }) => {
    const option = optionFor(question, blankState(workspace));
    parser.addOption(
      option.helpGroup(
        command === flow.command ? 'Answers:' : `Answers for the ${command}, when it is made on the way:`,
      ),
    );
    return [question.id, option.attributeName()] as const;
  });
  for (const { id, isList } of flow.positional ?? [])
    parser.argument(`[${id}${isList ? '...' : ''}]`, `the same as --${id}`);
  const given = addSharedOptions(parser).parse(args, { from: 'user' }).opts();
  const flags = Object.fromEntries(options.flatMap(([id, key]) => (given[key] ? [[id, given[key]]] : [])));
  const fromFile = given.answers === undefined ? {} : readAnswersFile(flow, given.answers);
  return { options: given, flags: { ...fromFile, ...flags, ...positionalFlags(flow, parser.args, flags) } };
}

/** `resume` must know its run before it can know which flags there are. */
export function splitResume(args: readonly string[]): { id: string | undefined; rest: string[] } {
  const [id] = addSharedOptions(parserFor('draftline resume').option('--discard')).parseOptions([...args]).operands;
  return { id, rest: id === undefined ? [...args] : args.toSpliced(args.indexOf(id), 1) };
}

export function showResumeHelp(): void {
  const about =
    'Carry on with a paused run: the latest, or the one named. Any flag of its command answers that question.';
  addSharedOptions(
    parserFor('draftline resume')
      .description(about)
      .argument('[run]', 'a name from draftline status')
      .option('--discard', 'forget the run; the files that it made stay'),
  ).outputHelp();
}
