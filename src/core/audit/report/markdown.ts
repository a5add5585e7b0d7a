import { basename } from 'node:path';
import { escapeMarkdown } from '../../text/markdown.ts';
import { capitalise, count } from '../../text/words.ts';
import { fillTemplate } from '../../workspace/templates.ts';
import { ignoreName, lasting, type Outline, signed, some } from './outline.ts';
import { dayOf } from './run-folder.ts';

/** It holds nothing that could end a code span or a table cell. */
const WORD = /([^\s`|\\<>[\]]+)/;
const LINKS_ITSELF = /:\/\/|www\.|.@./i;

/** GitHub makes links of bare addresses, even escaped ones. Only a code span stops it. */
function literal(text: string): string {
  let done = '';
  let waiting = '';
  for (const part of text.trim().split(WORD)) {
    if (LINKS_ITSELF.test(part) && WORD.exec(part)?.[0] === part) {
      done += `${escapeMarkdown(waiting)}\`${part}\``;
      waiting = '';
    } else waiting += part;
  }
  return done + escapeMarkdown(waiting);
}

/** `name` is that of the run's folder, which lies beside the Markdown. */
export function markdownReport(outline: Outline, name: string): string {
  const { report, issues } = outline;
  const named = lasting(report);
  const places = [...report.issues, ...report.ignored].flatMap(({ occurrences }) => occurrences);
  return fillTemplate('qa/report.md', {
    ...outline,
    ...{ name, count, capitalise, signed, ignoreName },
    text: (text: string) => literal(named(text)),
    picture: (path: string) => `${name}/screenshots/${basename(path)}`,
    date: dayOf(report.startedAt),
    screenshots: new Set(places.flatMap(({ screenshot, before }) => [screenshot, before].filter(Boolean))).size,
    logged: some(issues.shown.filter(({ category }) => category === 'console')),
  });
}
