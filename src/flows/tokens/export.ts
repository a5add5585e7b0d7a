import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as z from 'zod';
import { count, listOf } from '../../core/text/words.ts';
import { EXPORT_FORMATS, type ExportFormat, formatNamed } from '../../core/tokens/write/formats.ts';
import { readBytes } from '../../core/workspace/read.ts';
import { userPath } from '../../core/workspace/user-path.ts';
import { shownPath } from '../../core/workspace/workspace.ts';
import { writeFile } from '../../core/workspace/write.ts';
import type { Report } from '../engine/flow.ts';
import { choose, flagOnly, path, text, toggle } from '../engine/questions.ts';
import { group, type State, type Step, task } from '../engine/steps.ts';
import { pathFact } from '../parts/facts.ts';
import { folderName } from '../parts/names.ts';
import { replaceFile } from '../parts/replace-file.ts';
import { modesOf, noteLines, readSources } from '../parts/token-sources.ts';
import { requestOf, source } from './shared.ts';

const NAMES = Object.keys(EXPORT_FORMATS) as ExportFormat[];
const STANDARD_OUTPUT = '-';

const format = choose('format', {
  label: 'Format',
  about: 'The format to export:',
  prompt: 'In which format?',
  hint: 'Aliases and modes are kept wherever the format has them.',
  help: 'Every mode is written, unless --mode names the one that you want.',
  choices: NAMES.map((value) => ({ value, label: EXPORT_FORMATS[value].label, hint: EXPORT_FORMATS[value].summary })),
  other: z.string().transform((typed, context): ExportFormat => {
    const named = formatNamed(typed);
    if (!named)
      context.addIssue({ code: 'custom', message: `"${typed}" is not a format. Use ${listOf(NAMES, 'or')}.` });
    return named ?? z.NEVER;
  }),
  default: 'css',
});

const prefix = text('prefix', {
  ...flagOnly('Prefix', 'Put this in front of every exported name, such as acme'),
  schema: z.string().regex(/^[-$]*\p{L}[\p{L}\p{N} _.-]*$/u, 'Use a word that starts with a letter, such as acme.'),
});

const skipBroken = toggle('skip-broken', 'Broken aliases', 'Export the other tokens when some aliases lead nowhere');

const exported = task('token-export', {
  title: 'Read the tokens',
  readsOnly: true,
  blames: source.asked,
  input: (state) => ({
    request: requestOf(state),
    options: {
      format: state.get(format),
      modes: modesOf(state),
      prefix: state.find(prefix),
      skipBroken: state.get(skipBroken),
      title: folderName(state.workspace),
    },
  }),
  async run({ request, options }, context) {
    const { exportTokens } = await import('../../core/tokens/export.ts');
    return exportTokens(await readSources(request, context), options);
  },
});

const out = path('out', {
  label: 'File',
  about: 'The file to export to. Without it, a script gets the text on standard output',
  prompt: 'Where should the file go?',
  hint: `A file or a folder, or ${STANDARD_OUTPUT} to print it.`,
  help: 'You are asked before a file that is already there is replaced.',
  schema: z.string().min(1, 'Name a file.'),
  default: (state) => EXPORT_FORMATS[state.get(format)].file,
  unattended: () => STANDARD_OUTPUT,
});

const destination = task('export-destination', {
  title: 'Look where the file goes',
  readsOnly: true,
  input: (state) => ({
    typed: state.get(out),
    name: EXPORT_FORMATS[state.get(format)].file,
    content: state.get(exported).content,
  }),
  run({ typed, name, content }, { workspace }) {
    const named = userPath(workspace.root, typed);
    const isFolder = /[\\/]$/.test(typed) || statSync(named, { throwIfNoEntry: false })?.isDirectory();
    const file = isFolder ? join(named, name) : named;
    const there = statSync(file, { throwIfNoEntry: false });
    const isSame =
      there?.size === Buffer.byteLength(content) && readBytes(file, Number.POSITIVE_INFINITY)?.toString() === content;
    return { file, shown: shownPath(workspace, file), isTaken: Boolean(there?.size) && !isSame };
  },
});

const replace = replaceFile(destination, {
  hint: 'It holds something other than this export.',
  help: 'A script that exports on every build passes --replace, or redirects the standard output.',
});

const written = task('export-written', {
  title: 'Write the file',
  when: (state) => state.find(replace) !== false,
  input: (state) => ({ file: state.get(destination).file, content: state.get(exported).content }),
  run: ({ file, content }) => writeFile(dirname(file), basename(file), content),
});

const isPrinted = (state: State): boolean => state.get(out) === STANDARD_OUTPUT;

export const exportSteps: Step[] = [
  format,
  prefix,
  skipBroken,
  exported,
  out,
  group({ when: (state) => !isPrinted(state), steps: [destination, replace, written] }),
];

export function exportReport(state: State): Report {
  const { content, tokens, modes, warnings } = state.get(exported);
  const result = { format: state.get(format), count: tokens, modes, warnings };
  if (isPrinted(state))
    return { result: { ...result, content }, output: { text: content, notes: (width) => noteLines(warnings, width) } };
  const { shown } = state.get(destination);
  const isWritten = state.find(written) !== undefined;
  const inModes = modes.length ? `, with ${count(modes.length, 'more mode')}` : '';
  return {
    result: { ...result, file: shown, written: isWritten },
    receipt: {
      verdict: isWritten
        ? `${count(tokens, 'token')} exported as ${EXPORT_FORMATS[result.format].label}${inModes}.`
        : `${shown} was kept, and nothing was written.`,
      good: isWritten,
      body: (width) => (isWritten ? [pathFact('File', shown), ...noteLines(warnings, width)] : []),
    },
  };
}
