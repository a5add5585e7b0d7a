import { confirmedStates, labelOf } from '../../core/component/brief.ts';
import { PAGE_FILE, SPEC_FILE } from '../../core/component/record.ts';
import type { Shortfall } from '../../core/component/spec/specify.ts';
import type { Line } from '../../core/text/lines.ts';
import { count, listOf } from '../../core/text/words.ts';
import { formatRatio } from '../../core/tokens/color.ts';
import type { Report } from '../engine/flow.ts';
import type { State } from '../engine/steps.ts';
import { fact, pathFact } from '../parts/facts.ts';
import { codeReport } from './code.ts';
import { decisionsOf, written } from './write.ts';

const MOST_LISTED = 3;

const describe = ({ variant, use, theme, ratio, states }: Shortfall): string =>
  `${variant} ${use}, ${states[0]}, ${theme}: ${ratio === null ? 'not checked' : formatRatio(ratio)}`;

function warnings(label: string, items: readonly string[], width: number): Line[] {
  const more = items.length - MOST_LISTED;
  return [...items.slice(0, MOST_LISTED), ...(more > 0 ? [`And ${more} more, in the spec.`] : [])].flatMap(
    (text, index) => fact(index ? '' : label, text, width, 'warn').slice(0, 2),
  );
}

export function report(state: State): Report {
  const { dir, kept, gaps, tokens, level, shortfalls } = state.get(written);
  const decisions = decisionsOf(state);
  const { name, kind, variants, sizes, matrix, source, change } = decisions;
  const states = confirmedStates(decisions);
  const filled = states.filter((it) => Object.values(source?.filled ?? {}).some((list) => list.includes(it)));
  const [spec, page, css] = [`${dir}/${SPEC_FILE}`, `${dir}/${PAGE_FILE}`, `${dir}/${name}.css`];
  const code = codeReport(state);
  const standard = level.toUpperCase();
  const caveat = shortfalls.length
    ? `, but ${count(shortfalls.length, 'pair of colours misses', 'pairs of colours miss')} ${standard}`
    : '';
  return {
    result: {
      name,
      kind,
      dir,
      spec,
      page,
      css,
      variants: variants.map((it) => it.name),
      sizes,
      states,
      matrix,
      change,
      tokens,
      gaps,
      contrast: { level: standard, shortfalls },
      filledIn: source?.filled ?? {},
      notTaken: source?.notes ?? [],
      kept,
      ...code.result,
    },
    receipt: {
      good: !shortfalls.length,
      verdict: `${labelOf(name)} is specified: ${count(variants.length, 'variant')}, ${count(sizes.length, 'size')}, ${count(states.length, 'state')}${caveat}.`,
      body: (width) => [
        ...(shortfalls.length
          ? warnings('Contrast', shortfalls.map(describe), width)
          : fact('Contrast', `Every state meets ${standard}`, width)),
        ...fact('Tokens', `${tokens.length - gaps.length} from the design system`, width),
        ...warnings(
          'NO TOKEN',
          gaps.map(({ token, value }) => `${token}: ${value}`),
          width,
        ),
        ...warnings('Filled in', filled.length ? [listOf(filled)] : [], width),
        ...warnings('Your spec', source?.notes ?? [], width),
        ...warnings('Not updated', kept.length ? [`${listOf(kept)}, which you edited`] : [], width),
        [],
        pathFact('Spec', spec),
        pathFact('Every state', page),
        ...code.lines(width),
      ],
      next: code.next,
    },
  };
}
