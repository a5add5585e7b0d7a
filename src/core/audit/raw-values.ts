import type { LintFinding, LintKind } from '../tokens/lint/values.ts';
import type { Finding } from './result.ts';

const TITLES: Record<LintKind, string> = {
  color: 'A colour is not from the design system',
  length: 'A size is not from the design system',
  easing: 'An easing is not from the design system',
  duration: 'A duration is not from the design system',
  'undefined-variable': 'A token does not exist',
};

/** Lint findings for `summarise`. Each `file` should be named from the site's root: `styles/pages.css`. */
export const rawValueFindings = (found: readonly LintFinding[]): Finding[] =>
  found.map(({ file, line, value, kind, property }) => {
    const isMissing = kind === 'undefined-variable';
    const fault = isMissing ? `${value}, which is not declared` : `${value} where a token is needed`;
    return {
      rule: 'raw-value',
      category: 'visual',
      severity: isMissing || kind === 'color' ? 'medium' : 'low',
      title: TITLES[kind],
      detail: `Line ${line} of ${file} gives ${property} the value ${fault}.`,
      cause: `raw-value ${isMissing ? value : value.toLowerCase()}`,
      wcag: [],
      url: file.startsWith('/') ? file : `/${file}`,
      line,
    };
  });
