import { CATEGORY_LABELS, type Category } from '../../audit/categories.ts';
import type { PageResult } from '../../audit/result.ts';
import type { AuditSummary } from '../../audit/summary.ts';
import { possibleStates } from '../../design/scene.ts';
import type { Design } from '../../design/schema.ts';
import { pagePath } from '../../render/html/paths.ts';
import { count, listOf } from '../../text/words.ts';
import { toHex } from '../../tokens/color.ts';
import type { LintFinding } from '../../tokens/lint/values.ts';
import { type TokenTable, tokenNames, tokenValue } from '../../tokens/table.ts';
import type { RubricPart } from './review.ts';
import type { Sources } from './sources.ts';

export interface Measurements {
  summary: AuditSummary;
  results: readonly PageResult[];
  lint: readonly LintFinding[];
  sources: Sources;
  tokens: TokenTable;
  /** The design system ships font files, so they have to load. */
  hostsFonts: boolean;
  design: Design | undefined;
}

type Score = Pick<RubricPart, 'points' | 'evidence'>;

const NOT_MEASURED: Score = { points: 0, evidence: 'Not measured, because a check could not run.' };

/** Two points for no faults, one for one or two, and none for more. */
function byFaults(faults: readonly string[], clean: string, lead: string): Score {
  if (!faults.length) return { points: 2, evidence: clean };
  const shown = faults.length > 5 ? [...faults.slice(0, 5), `${faults.length - 5} more`] : faults;
  return { points: faults.length > 2 ? 0 : 1, evidence: `${lead}: ${listOf(shown)}.` };
}

const STYLED_STATES = {
  hover: /:hover\b/,
  active: /:active\b/,
  focus: /:focus\b/,
  disabled: /:disabled\b|\[(aria-)?disabled/,
};
const MARKED_STATES = {
  loading: /aria-busy="true"|data-loading|data-state="loading"|class="[^"]*\b(skeleton|loading|spinner)/,
  empty: /data-state="empty"|class="[^"]*\bempty/,
  error: /data-state="error"|aria-invalid="true"|role="alert"|class="[^"]*\berror/,
};

function completeness({ sources, results, design }: Measurements): Score {
  const audited = new Set(results.filter(({ status }) => status === 'audited').map(({ path }) => path));
  const all = [...sources.values()].join('\n').replace(/\/\*.*?\*\//gs, '');
  const isShown = (state: keyof typeof MARKED_STATES): boolean => {
    if (!design)
      return [...audited].some((path) => path.includes(state) || MARKED_STATES[state].test(sources.get(path) ?? ''));
    const able = design.screens.filter((screen) => possibleStates(screen).includes(state));
    return !able.length || able.some(({ id }) => audited.has(pagePath(design, { screen: id, state })));
  };
  const missing = [
    ...(audited.size ? [] : ['resting']),
    ...Object.entries(STYLED_STATES).flatMap(([state, pattern]) => (pattern.test(all) ? [] : [state])),
    ...(['loading', 'empty', 'error'] as const).filter((state) => !isShown(state)),
  ];
  return byFaults(missing, 'Every state that applies is there.', 'Missing states');
}

const tokenDiscipline = ({ lint }: Measurements): Score =>
  byFaults([...new Set(lint.map(({ value }) => value))], 'Every colour, size and timing is a token.', 'Not tokens');

function byCategory({ summary }: Measurements, category: Category): Score {
  if (summary.categoryScores[category] === null) return NOT_MEASURED;
  const issues = summary.issues.filter((issue) => issue.category === category);
  const isSerious = issues.length > 2 || issues.some(({ severity }) => severity === 'critical' || severity === 'high');
  const evidence = `${count(issues.length, 'finding')} under ${CATEGORY_LABELS[category]}.`;
  return { points: isSerious ? 0 : issues.length ? 1 : 2, evidence };
}

function brandAlignment({ results, tokens, hostsFonts }: Measurements): Score {
  const rendered = results.flatMap((page) => page.rendered ?? []);
  if (!rendered.length || rendered.length < results.length) return NOT_MEASURED;
  const colors = new Set(Object.keys(tokens.light).map((name) => toHex(tokenValue(tokens, name))));
  const stacks = tokenNames(tokens, '--font-').flatMap((name) => tokenValue(tokens, name)?.split(',') ?? []);
  const families = new Set(stacks.map((family) => family.trim().replace(/["']/g, '').toLowerCase()));
  const strays = rendered.flatMap((page) => [
    ...page.colors.flatMap(({ value }) => (toHex(value) && colors.has(toHex(value)) ? [] : [toHex(value) ?? value])),
    ...page.fonts.flatMap(({ family, loaded }) => {
      if (!families.has(family.toLowerCase())) return [family];
      return hostsFonts && !loaded ? [`${family} (did not load)`] : [];
    }),
  ]);
  return byFaults(
    [...new Set(strays)].sort(),
    'Every colour and typeface on screen is from the design system.',
    'Not from the design system',
  );
}

export const scoreRubric = (measured: Measurements): RubricPart[] => [
  { id: 'visual-completeness', label: 'States', ...completeness(measured) },
  { id: 'token-discipline', label: 'Tokens', ...tokenDiscipline(measured) },
  { id: 'copy-quality', label: 'Wording', ...byCategory(measured, 'content') },
  { id: 'accessibility', label: 'Accessibility', ...byCategory(measured, 'accessibility') },
  { id: 'brand-alignment', label: 'Brand', ...brandAlignment(measured) },
];
