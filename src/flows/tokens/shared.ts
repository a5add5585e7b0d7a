import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { TOKEN_FILES } from '../../core/system/read.ts';
import { listOf } from '../../core/text/words.ts';
import { shownPath } from '../../core/workspace/workspace.ts';
import { choose, path, several } from '../engine/questions.ts';
import { ifKnown, type State, task } from '../engine/steps.ts';
import { offline, type SourceRequest, sourceSchema } from '../parts/token-sources.ts';

export const action = choose('action', {
  label: 'Job',
  prompt: 'What would you like to do with design tokens?',
  hint: 'Tokens are the named colours, sizes and typefaces that a product is built from.',
  help: 'They can be in CSS, SCSS, a Tailwind config, DTCG, Style Dictionary, Tokens Studio or Figma files, a DESIGN.md, or a running site. To build prototypes on them, use draftline system --from SOURCE.',
  choices: [
    { value: 'show', label: 'List them', hint: 'Every name with its value.' },
    { value: 'export', label: 'Write them in another format', hint: 'CSS, Tailwind, TypeScript, Flutter and others.' },
    {
      value: 'lint',
      label: 'Find code that does not use them',
      hint: 'Raw colours and sizes, with the nearest token.',
    },
  ],
  default: 'show',
});

export const isLinting = (state: State): boolean => state.get(action) === 'lint';

/** The design system's own tokens come first. Only a question that is really asked pays for the search. */
function likelySources({ workspace }: State): string[] {
  const own = join(workspace.system, TOKEN_FILES[0] ?? '');
  return existsSync(own) ? [shownPath(workspace, own)] : [];
}

const given = several(
  path('source', {
    label: 'Source',
    prompt: 'A file, a folder or a web address; may be repeated',
    hint: '',
    help: 'Where the tokens are, or for lint the code to check.',
    quiet: true,
    schema: sourceSchema,
  }),
);

const found = task('likely-sources', {
  title: 'Look for tokens',
  readsOnly: true,
  when: (state) => !state.find(given) && !isLinting(state),
  input: likelySources,
  async run(own, { workspace }) {
    const { findTokenSources } = await import('../../core/tokens/discover.ts');
    const others = findTokenSources(workspace).filter(({ runsCode }) => !runsCode);
    return [...own, ...others.slice(0, 4).map((it) => it.path)];
  },
});

const asked = path('where', {
  label: 'Source',
  about: 'The same as --source, for one source',
  prompt: (state) => (isLinting(state) ? 'Which code should be checked?' : 'Where are the tokens?'),
  hint(state) {
    const others = ifKnown(() => state.find(found))?.slice(1) ?? [];
    if (others.length) return `There seem to be some in ${listOf(others)} too.`;
    return isLinting(state) ? 'A file or a folder.' : 'A file, a folder, or the address of a running site.';
  },
  help: 'To name several, give them on the command line: draftline tokens show base.css dark.css. A JavaScript or TypeScript file, such as a Tailwind config, is run to be read.',
  when: (state) => !state.find(given),
  schema: sourceSchema,
  default: (state) => (isLinting(state) ? '.' : state.get(found)[0]),
});

export const source = { given, asked, steps: [given, found, asked] };
export const sourcesOf = (state: State): string[] => state.find(given) ?? [state.get(asked)];
export const requestOf = (state: State): SourceRequest => ({ sources: sourcesOf(state), offline: state.get(offline) });
