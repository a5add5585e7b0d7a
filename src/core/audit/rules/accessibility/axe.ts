import type { Severity } from '../../categories.ts';
import type { Violation } from '../../gather/in-page/axe.ts';
import { type Fault, rule } from '../../rule.ts';

const SEVERITY_BY_IMPACT: Record<string, Severity> = { critical: 'high', serious: 'medium' };

export function faultFrom({ id, help, impact, tags, selector, message, colors = '' }: Violation): Fault {
  const wcag = tags.flatMap(
    (tag) =>
      tag
        .match(/^wcag(\d)(\d)(\d+)$/)
        ?.slice(1)
        .join('.') ?? [],
  );
  const severity = (wcag.length > 0 && SEVERITY_BY_IMPACT[impact]) || 'low';
  return { rule: `axe-${id}`, title: help, severity, wcag, selector, cause: colors, detail: message };
}

/** Each of axe-core's rules is one issue, except contrast, where each pair of colours is. */
export const axe = rule({
  id: 'axe',
  category: 'accessibility',
  severity: 'medium',
  title: 'The page fails an accessibility check',
  needs: ['violations'],
  check: ({ violations }) => violations.map(faultFrom),
});
