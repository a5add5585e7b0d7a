import { count } from '../../text/words.ts';
import type { Issue, Occurrence } from '../issues.ts';
import { absoluteUrl, type SiteAudit } from '../site/record.ts';
import type { QaHeld, QaIssue, QaOccurrence, QaPage } from './report.ts';

const MOST_CRASHES = 10;

function widthStep([narrowest, widest]: [number, number]): string {
  const width = narrowest === widest ? narrowest : `between ${narrowest} and ${widest}`;
  return `Make the window ${width} px wide`;
}

function lastStep({ category, title: general, detail }: Issue, { selector, line }: Occurrence): string {
  const title = detail || general;
  if (category === 'console') return `Look in the browser's console: ${title}`;
  if (selector) return `Look at ${selector}: ${title}`;
  return `Look at ${line ? `line ${line} of the page's source` : 'the page'}: ${title}`;
}

/** `shown` turns a picture's name into the path that the user is given. */
export function describeIssue(issue: Issue, origin: string, shown: (picture: string) => string): QaIssue {
  const { id, fingerprint, rule, title, detail, severity, category, wcag } = issue;
  const places = issue.occurrences.toSorted((a, b) => Number(!a.screenshot) - Number(!b.screenshot));
  const addressOf = (url: string): string => (url.startsWith('/') ? origin + url : url);
  const steps = places
    .slice(0, 1)
    .flatMap((first) => [
      `Open ${addressOf(first.url)}`,
      ...(first.widths ? [widthStep(first.widths)] : []),
      ...(first.steps ?? []),
      lastStep(issue, first),
    ]);
  const occurrences = places.map(
    ({ url, selector, line, widths, screenshot, before }): QaOccurrence => ({
      url: addressOf(url),
      path: url,
      ...(selector && { selector }),
      ...(line && { line }),
      ...(widths && { widths }),
      ...(screenshot && { screenshot: shown(screenshot) }),
      ...(before && { before: shown(before) }),
    }),
  );
  return { id, fingerprint, rule, title, detail, severity, category, wcag, steps, occurrences };
}

export const describePages = (audit: SiteAudit): QaPage[] =>
  audit.pages.map(({ url, status, reason }) => ({
    url: absoluteUrl(url, audit.url),
    path: url,
    status,
    ...(reason && { reason }),
  }));

export function describeHeld(audit: SiteAudit): QaHeld[] {
  const held = new Map<string, QaHeld>();
  for (const page of audit.pages) {
    for (const { method, url, action } of page.held) {
      const key = JSON.stringify([method, url, action]);
      const request = held.get(key) ?? { method, url: absoluteUrl(url, audit.url), action, page: page.url, times: 0 };
      held.set(key, { ...request, times: request.times + 1 });
    }
  }
  return [...held.values()];
}

/** The audit's own notes, and why a category has no score. */
export function describeNotes({ notes, pages }: SiteAudit): string[] {
  const crashes = new Map<string, string[]>();
  for (const page of pages) {
    for (const crash of new Set(page.crashes))
      crashes
        .set(crash, crashes.get(crash) ?? [])
        .get(crash)
        ?.push(page.url);
  }
  const told = [...crashes].slice(0, MOST_CRASHES).map(([crash, [first, ...rest]]) => {
    const others = rest.length ? ` and ${count(rest.length, 'other page')}` : '';
    return `A check did not finish on ${first}${others}: ${crash}`;
  });
  const untold = crashes.size - told.length;
  return [
    ...notes,
    ...told,
    ...(untold ? [`audit.json gives ${count(untold, 'more reason')} why a check did not finish.`] : []),
  ];
}
