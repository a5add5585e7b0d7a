import { hang, type Line, line, span, wrap } from '../core/text/lines.ts';
import { listOf } from '../core/text/words.ts';
import type { Outcome } from '../flows/engine/outcome.ts';

const WIDEST = 100;
/** For a pipe or a file, where a message is easier to search for when it is on one line. */
const NO_WINDOW = 10_000;

const step = (text: string, width: number): Line[] => hang(line('→ ', 'accent'), text, width);

function missingLines({ missing, run }: Outcome, width: number): Line[] {
  const flags = missing.map(({ id }) => `--${id}`);
  const room = Math.max(...flags.map(({ length }) => length)) + 2;
  const rows = missing.flatMap(({ prompt, default: usual }, index) => {
    const text = usual === undefined || usual.length > 40 ? prompt : `${prompt} (default: ${usual})`;
    return hang(line(`  ${flags[index]?.padEnd(room)}`, 'accent'), text, width);
  });
  const hasDefaults = missing.some((flag) => flag.default !== undefined);
  const how = `Give ${missing.length > 1 ? 'these flags' : 'this flag'}${hasDefaults ? ', or --yes to take the defaults' : ''}.`;
  return [
    [span('■ ', 'bad'), span('There is nobody to ask, and answers are missing:', 'strong')],
    ...rows,
    [],
    ...step(how, width),
    ...(run ? step(`To carry on from here: draftline resume ${run}`, width) : []),
  ];
}

function plannedLines(planned: readonly string[]): Line[] {
  return [
    [span('○ ', 'muted'), span('Dry run: nothing was written.', 'strong')],
    ...(planned.length ? [line('  A real run would:'), ...planned.map((title) => line(`  • ${title}`))] : []),
  ];
}

function reportLines({ report }: Outcome, width: number): Line[] {
  if (!report?.receipt) return [];
  const { good, verdict, body } = report.receipt;
  const rows = body(width - 2).map((row) => (row.length ? [span('  '), ...row] : row));
  return [
    ...hang([good ? span('✓ ', 'good') : span('○ ', 'muted')], verdict, width, 'strong'),
    ...(rows.length ? [[], ...rows] : []),
  ];
}

function endingLines(outcome: Outcome, width: number, verbose: boolean): Line[] {
  if (outcome.status === 'needs-input') return missingLines(outcome, width);
  if ('problem' in outcome) {
    const { message, next, cause, stack } = outcome.problem;
    const trace = verbose ? ((cause instanceof Error ? cause.stack : stack) ?? '').split('\n') : [];
    return [
      ...hang(line('■ ', 'bad'), message, width),
      ...step(next, width),
      ...trace.map((row) => line(row, 'muted')),
    ];
  }
  if (outcome.status === 'paused' && outcome.run) {
    const waiting = outcome.asking ? wrap(`The rest waits for your answer to: ${outcome.asking.prompt}`, width) : [];
    return [...waiting, ...step(`Your place is saved. To carry on: draftline resume ${outcome.run}`, width)];
  }
  const next = outcome.status === 'done' && outcome.report?.receipt?.next;
  return next ? step(next, width) : [];
}

const paragraphs = (...parts: Line[][]): Line[] =>
  parts.filter(({ length }) => length).flatMap((part, index) => (index ? [[], ...part] : part));

/** What stays in the scrollback. What went wrong is apart from the rest, for the error stream. */
export function receiptOf(
  outcome: Outcome,
  columns: number | undefined,
  verbose: boolean,
): { out: Line[]; error: Line[] } {
  const width = columns ? Math.min(columns - 1, WIDEST) : NO_WINDOW;
  const { unused, repeat, planned, report, status } = outcome;
  const ending = endingLines(outcome, width, verbose);
  const isBad = status !== 'done' && status !== 'paused';
  const ignored = `Not used, since ${unused.length > 1 ? 'their questions' : 'its question'} did not come up: ${listOf(unused.map((id) => `--${id}`))}.`;
  const out = paragraphs(
    planned?.length && !isBad ? plannedLines(planned) : reportLines(outcome, width),
    unused.length ? wrap(ignored, width, 'warn') : [],
    isBad ? [] : ending,
    // A command is never wrapped, so that it can be copied whole.
    repeat.length && (report || planned)
      ? [line('To do the same again:', 'muted'), ...repeat.map((it) => line(it))]
      : [],
  );
  return { out, error: isBad ? [...(out.length ? [[]] : []), ...ending] : [] };
}
