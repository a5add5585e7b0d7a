export const CATEGORIES = [
  'console',
  'links',
  'visual',
  'functional',
  'ux',
  'performance',
  'content',
  'accessibility',
] as const;
export type Category = (typeof CATEGORIES)[number];

export const CATEGORY_LABELS: Record<Category, string> = {
  console: 'Console',
  links: 'Links',
  visual: 'Visual',
  functional: 'Functional',
  ux: 'UX',
  performance: 'Performance',
  content: 'Content',
  accessibility: 'Accessibility',
};

/** The worst comes first. */
export const SEVERITIES = ['critical', 'high', 'medium', 'low'] as const;
export type Severity = (typeof SEVERITIES)[number];

/** How a receipt shows each severity. */
export const SEVERITY_MARKS: Record<Severity, { symbol: string; word: string }> = {
  critical: { symbol: '■', word: 'CRITICAL' },
  high: { symbol: '■', word: 'CRITICAL' },
  medium: { symbol: '▲', word: 'WARNING' },
  low: { symbol: '●', word: 'INFO' },
};
