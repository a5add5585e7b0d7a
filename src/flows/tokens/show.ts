import { blank, clip, fit, type Line, line, span, swatch, textWidth } from '../../core/text/lines.ts';
import { count, listOf } from '../../core/text/words.ts';
import type { Report } from '../engine/flow.ts';
import { quote } from '../engine/repeat-command.ts';
import { type State, task } from '../engine/steps.ts';
import { modesOf, noteLines, readSources } from '../parts/token-sources.ts';
import { requestOf, source, sourcesOf } from './shared.ts';

export const listed = task('token-list', {
  title: 'Read the tokens',
  readsOnly: true,
  blames: source.asked,
  input: (state) => ({ ...requestOf(state), modes: modesOf(state) }),
  async run({ modes, ...request }, context) {
    const { listTokens } = await import('../../core/tokens/list.ts');
    return listTokens(await readSources(request, context), modes);
  },
});

type Listed = NonNullable<(typeof listed)['gives']>;

const WIDEST_NAME = 44;

function tokenLines({ tokens }: Listed, width: number): Line[] {
  const longest = tokens.reduce((most, { name }) => Math.max(most, textWidth(name)), 0);
  const column = Math.min(longest, WIDEST_NAME, Math.floor(width * 0.55));
  return tokens.map(({ name, value, hex, alias }) => {
    // A name is never cut, so that it can be copied.
    const label = textWidth(name) > column ? line(name) : fit(line(name), column);
    const rest = [
      hex ? swatch(hex.slice(0, 7)) : blank(2),
      span(` ${value}`),
      span(alias ? `  ← ${alias}` : '', 'muted'),
    ];
    return [...label, blank(2), ...clip(rest, Math.max(12, width - Math.max(column, textWidth(name)) - 2))];
  });
}

export function showReport(state: State): Report {
  const result = state.get(listed);
  const { tokens, formats, modes, mode, warnings, errors } = result;
  const chosen = Object.values(mode);
  const others = modes.filter((name) => !chosen.includes(name) && name !== 'default');
  const sources = sourcesOf(state).map((it) => quote(it));
  return {
    result,
    receipt: {
      verdict: `${count(tokens.length, 'token')} from ${listOf(formats)}${modesOf(state).length ? `, in ${listOf(modesOf(state))}` : ''}.`,
      good: errors.length === 0,
      body: (width) => [
        ...tokenLines(result, width),
        ...(warnings.length ? [[], ...noteLines(warnings, width)] : []),
        ...(others.length ? [[], clip(line(`Other modes, for --mode: ${others.join(', ')}`, 'muted'), width)] : []),
      ],
      next: `Build on them: draftline system ${sources.map((it) => `--from ${it}`).join(' ')}${requestOf(state).offline ? ' --offline' : ''}`,
    },
  };
}
