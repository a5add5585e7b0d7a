import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { capitalise, count } from '../../text/words.ts';
import { dependencyFile } from '../../workspace/installation.ts';
import { fillTemplate, readTemplate } from '../../workspace/templates.ts';
import { CATEGORY_LABELS } from '../categories.ts';
import { embedPictures, MOST_PICTURE_MEGABYTES } from './embed.ts';
import type { PastScore } from './history.ts';
import { ignoreName, lasting, type Outline, signed } from './outline.ts';
import type { QaReport } from './report.ts';

const TYPEFACE = '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2';
const STYLES = ['page', 'overview', 'issues'];
const SCORE_STEP = 20;

const CATEGORY_MEANINGS = {
  console: 'Errors behind the scenes',
  links: 'Where links lead',
  visual: 'Layout at every width',
  functional: 'Buttons and forms',
  ux: 'Ease of use',
  performance: 'Speed of loading',
  content: 'The words on the page',
  accessibility: 'Use with a disability',
};

function toneOf(score: number | null): string {
  if (score === null) return 'none';
  if (score >= 90) return 'good';
  return score >= 60 ? 'fair' : 'poor';
}

const timeText = (time: string, options: Intl.DateTimeFormatOptions): string =>
  new Date(time).toLocaleString('en-GB', options);

/** `x` and `y` are percentages from the top left. */
function chartOf(earlier: readonly PastScore[], { startedAt, healthScore, partial }: QaReport) {
  const runs = [...earlier, ...(healthScore === null ? [] : [{ startedAt, healthScore, partial }])];
  const lowest = Math.min(100 - SCORE_STEP, ...runs.map((run) => run.healthScore));
  const floor = Math.floor(lowest / SCORE_STEP) * SCORE_STEP;
  const yOf = (score: number): number => Math.round(((100 - score) / (100 - floor)) * 1000) / 10;
  return {
    lines: [100, (100 + floor) / 2, floor].map((score) => ({ score, y: yOf(score) })),
    points: runs.map((run, n) => ({
      ...run,
      x: runs.length > 1 ? Math.round((n / (runs.length - 1)) * 1000) / 10 : 0,
      y: yOf(run.healthScore),
      day: timeText(run.startedAt, { day: 'numeric', month: 'short' }),
    })),
  };
}

// A browser hashes what it parsed, and it parses every line end as \n.
const inlined = (name: string): string => readTemplate(`qa/${name}`).replace(/\r\n?/g, '\n');
const allowed = (code: string): string => `'sha256-${createHash('sha256').update(code).digest('base64')}'`;

/** `root` is the folder that the report's picture paths start from. */
export function htmlReport(outline: Outline, earlier: readonly PastScore[], root: string): string {
  const { report } = outline;
  const typeface = readFileSync(dependencyFile(TYPEFACE)).toString('base64');
  const style =
    fillTemplate('qa/typeface.css', { typeface }).trim() + STYLES.map((it) => inlined(`${it}.css`)).join('');
  const script = inlined('report.js');
  return fillTemplate('qa/report.html', {
    ...outline,
    ...{ style, script, count, capitalise, signed, ignoreName, toneOf },
    policy: `default-src 'none'; img-src data:; font-src data:; style-src ${allowed(style)}; script-src ${allowed(script)}; base-uri 'none'; form-action 'none'`,
    text: lasting(report),
    // Only the audited site is linked to, and only while it can be opened.
    canOpen: (url: string) => report.folder === undefined && url.startsWith(`${new URL(report.url).origin}/`),
    labels: CATEGORY_LABELS,
    meanings: CATEGORY_MEANINGS,
    date: timeText(report.startedAt, { dateStyle: 'long', timeStyle: 'short' }),
    chart: chartOf(earlier, report),
    evidence: embedPictures(outline.issues.shown, root),
    pictureLimit: MOST_PICTURE_MEGABYTES,
  });
}
