import { TARGETS } from '../../prototype/targets.ts';
import { capitalise, listOf } from '../../text/words.ts';
import { formatRatio } from '../../tokens/color.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { BREAKPOINT_NAMES, confirmedStates, defaultSize, labelOf } from '../brief.ts';
import { DEFINITIONS } from '../kinds/index.ts';
import { type Pair, type Reading, themesOf } from '../look/contrast.ts';
import type { Difference } from '../look/facts.ts';
import type { ComponentPlan } from '../plan.ts';
import type { Spec } from './specify.ts';
import type { StateTable } from './states.ts';

/** A token's value is the team's text, and must end neither its code span nor its table cell. */
const code = (text: string): string => `\`${text.replace(/[`\s]+/g, ' ').replaceAll('|', '\\|')}\``;

const VERDICTS: Record<Reading['level'], (isText: boolean) => string> = {
  AAA: () => 'AA ✓ AAA ✓',
  AA: (isText) => (isText ? 'AA ✓ AAA ✗' : 'AA ✓'),
  fails: (isText) => (isText ? '**AA ✗** AAA ✗' : '**AA ✗**'),
  exempt: () => 'exempt',
  'not checked': () => 'not checked',
};

const verdict = ({ ratio, level }: Reading, { use }: Pair): string =>
  `${ratio === null ? '' : `${formatRatio(ratio)} `}${VERDICTS[level](use === 'text')}`;

/** Each state lists what is new in it. One in which nothing is new repeats its first pair. */
function contrastRows({ rows }: StateTable) {
  const key = (pair: Pair): string => JSON.stringify([pair.use, pair.front, pair.back, pair.readings]);
  const resting = new Set(rows[0]?.contrast.map(key));
  return rows.flatMap(({ state, contrast }, index) => {
    const news = contrast.filter((pair) => !index || !resting.has(key(pair)));
    return (news.length ? news : contrast.slice(0, 1)).map((pair) => ({
      state,
      ...pair,
      verdicts: pair.readings.map((it) => verdict(it, pair)),
    }));
  });
}

export function renderSpec(spec: Spec, plan: ComponentPlan): string {
  const { decisions, sheet } = spec;
  const value = (text: string): string => {
    if (text === 'none') return text;
    const isGap = sheet.gaps.some(({ token }) => text.split(/[^\w-]+/).includes(token));
    return `${code(text)}${isGap ? ' **NO TOKEN**' : ''}`;
  };
  const changes = (found: readonly Difference[]): string =>
    found.map(({ part, property, value: to }) => `${part} ${property} ${value(to)}`).join('; ');
  return fillTemplate('component/spec.md', {
    ...spec,
    ...decisions,
    gaps: sheet.gaps,
    plan,
    label: labelOf(decisions.name),
    definition: DEFINITIONS[decisions.kind],
    target: TARGETS[decisions.platform],
    states: confirmedStates(decisions),
    breakpoints: BREAKPOINT_NAMES,
    defaultSize: defaultSize(decisions),
    themes: themesOf(sheet.tokens),
    words: { code, value, changes, contrastRows, labelOf, listOf, capitalise, formatRatio },
  });
}
