import { type Review, RUBRIC_MOST, RUBRIC_PASS } from '../../core/prototype/review/review.ts';
import { fit, hang, type Line, line, span, wrap } from '../../core/text/lines.ts';
import { count } from '../../core/text/words.ts';
import type { PanelPage } from '../engine/panel.ts';
import { categoryLines, findingInFull, findingLine, healthLine } from '../parts/scores.ts';

const TOP_FINDINGS = 3;

function headline(review: Review): Line {
  const { rubricScore, issues } = review;
  return [
    ...healthLine(review),
    span('   Rubric ', 'strong'),
    span(`${rubricScore}/${RUBRIC_MOST}`, rubricScore >= RUBRIC_PASS ? 'good' : 'bad'),
    span(`   ${issues.length ? count(issues.length, 'finding') : 'No findings'}`, 'muted'),
  ];
}

export const coverage = ({ pages, viewports, transitions }: Review): string =>
  `${count(pages.length, 'page')} at ${count(viewports.length, 'size')}` +
  (transitions.declared
    ? `; ${transitions.passed} of ${count(transitions.declared, 'button')} led to the right screen`
    : '');

/** The scores and the worst findings. */
export function reviewLines(review: Review, width: number, roomy: boolean = true): Line[] {
  const gap = roomy ? [[]] : [];
  const findings = review.issues.slice(0, TOP_FINDINGS).map((issue) => findingLine(issue, width));
  return [headline(review), ...gap, ...categoryLines(review, width), ...(findings.length ? [...gap, ...findings] : [])];
}

const rubricLines = ({ rubric }: Review, width: number): Line[] =>
  rubric.flatMap(({ label, points, evidence }) =>
    hang([span(`${points}/2 `, points === 2 ? 'good' : 'warn'), ...fit(line(label), 21)], evidence, width, 'muted'),
  );

export function reviewPages(review: Review): PanelPage[] {
  const findings: PanelPage = {
    title: count(review.issues.length, 'finding'),
    draw: ({ width }) => review.issues.flatMap((issue) => findingInFull(issue, width)),
  };
  return [
    {
      title: 'Measured in a real browser',
      draw: ({ width, height }) => [
        ...reviewLines(review, width, height > 12),
        ...(height > 12 ? [[]] : []),
        ...wrap(`Checked ${coverage(review)}.`, width, 'muted'),
      ],
    },
    ...(review.issues.length ? [findings] : []),
    {
      title: `The rubric: five marks of quality (${RUBRIC_PASS} points pass)`,
      draw: ({ width }) => rubricLines(review, width),
    },
  ];
}
