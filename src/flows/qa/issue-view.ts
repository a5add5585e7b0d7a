import { CATEGORY_LABELS } from '../../core/audit/categories.ts';
import type { QaIssue, QaReport } from '../../core/audit/report/report.ts';
import { fit, hang, type Line, line, span, wrap } from '../../core/text/lines.ts';
import { count } from '../../core/text/words.ts';
import type { PanelPage } from '../engine/panel.ts';
import { categoryLines, healthLine } from '../parts/scores.ts';

const LABEL = 9;
const MOST_PAGES = 4;

const row = (label: string, text: string, width: number): Line[] => hang(fit(line(label, 'muted'), LABEL), text, width);

export const pathsOf = ({ occurrences }: QaIssue): string[] => [...new Set(occurrences.map(({ path }) => path))];

export const firstFew = (items: readonly string[], most: number): string =>
  items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');

function whatLines(issue: QaIssue, width: number): Line[] {
  const widths = issue.occurrences.flatMap((it) => it.widths ?? []);
  const range = [...new Set([Math.min(...widths), Math.max(...widths)])].join(' to ');
  return [
    ...wrap(issue.title, width, 'strong'),
    ...wrap(issue.detail, width),
    ...row(pathsOf(issue).length > 1 ? 'Pages' : 'Page', firstFew(pathsOf(issue), MOST_PAGES), width),
    ...(widths.length ? row('Widths', `${range} px`, width) : []),
    ...(issue.wcag.length ? row('WCAG', issue.wcag.join(', '), width) : []),
  ];
}

const stepLines = ({ steps }: QaIssue, width: number): Line[] =>
  steps.flatMap((step, index) => hang(line(`${index + 1}. `, 'accent'), step, width));

function evidenceLines({ occurrences, fingerprint }: QaIssue, width: number): Line[] {
  const { screenshot, before } = occurrences[0] ?? {};
  return [
    ...(before ? row('Before', before, width) : []),
    ...(screenshot ? row('Picture', screenshot, width) : []),
    ...wrap(`Fingerprint ${fingerprint}`, width, 'muted'),
  ];
}

/** The first page holds it all where there is room. In a low window, the others show what was cut off. */
export function issuePages(issue: QaIssue): PanelPage[] {
  const parts = (width: number): Line[][] => [whatLines, stepLines, evidenceLines].map((draw) => draw(issue, width));
  return [
    {
      title: `${issue.id} · ${CATEGORY_LABELS[issue.category]}`,
      draw({ width, height }) {
        const all = parts(width).flatMap((part, index) => (index ? [[], ...part] : part));
        return all.length <= height ? all : whatLines(issue, width);
      },
    },
    { title: 'How to see it', draw: ({ width }) => stepLines(issue, width) },
    { title: 'Picture', draw: ({ width }) => evidenceLines(issue, width) },
  ];
}

export const scoresPage = (report: QaReport): PanelPage => ({
  title: report.site,
  draw: ({ width, height }) => [
    [
      ...healthLine(report),
      span(`  ${count(report.pages.filter(({ status }) => status === 'audited').length, 'page')}`, 'muted'),
    ],
    ...(height > 9 ? [[]] : []),
    ...categoryLines(report, width),
  ],
});
