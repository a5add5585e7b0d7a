import { statSync } from 'node:fs';
import * as z from 'zod';
import { type Found, MOST_REAL_ROWS } from '../../core/data/found.ts';
import { DOUBTS, type Doubt, type DoubtKind, isDoubt, LIMITS, type Settled } from '../../core/data/table.ts';
import { count } from '../../core/text/words.ts';
import { userPath } from '../../core/workspace/user-path.ts';
import { badAnswer, choose, confirm, path } from '../engine/questions.ts';
import { NotYet, type Question, type State, type Step, type Task, task } from '../engine/steps.ts';

function isEncoding(label: string): boolean {
  try {
    return Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

const oneOf = (...values: string[]) => z.string().refine((it) => values.includes(it), `Use ${values.join(' or ')}.`);

const WORDING: Record<
  DoubtKind,
  { label: string; ask: string; about: string; help: string; other: z.ZodType<string, string> }
> = {
  encoding: {
    label: 'Encoding',
    ask: 'Which letters look right?',
    about: 'The encoding of the --data file, such as windows-1252',
    help: 'Older programs save text in a code page, and the file does not say which. Saving it as "CSV UTF-8" avoids the question.',
    other: z.string().refine(isEncoding, 'That is not an encoding. Use a name such as utf-8 or windows-1252.'),
  },
  sheet: {
    label: 'Sheet',
    ask: 'Which one holds the main records?',
    about: 'The sheet, list or schema of the --data file to start from',
    help: 'It becomes the main entity. Schemas that it refers to come along with it; other sheets and lists do not.',
    other: z.string().trim().min(1, 'Type its name.'),
  },
  'decimal-mark': {
    label: 'Decimals',
    ask: 'What comes before the decimals?',
    about: 'What comes before the decimals in the --data file: point or comma',
    help: 'This is the decimal separator. It is asked only when no number in the file settles it.',
    other: oneOf('point', 'comma'),
  },
  'date-order': {
    label: 'Dates',
    ask: 'Which comes first?',
    about: 'How dates are written in the --data file: day-first or month-first',
    help: 'It is asked only when no date in the file has a day above 12 to settle it.',
    other: oneOf('day-first', 'month-first'),
  },
};

interface DataOptions {
  /** The user chose to start from a file, so its path is asked for. */
  isWanted(state: State): boolean;
  /** The product has records for a file to describe. */
  hasRecords(state: State): boolean;
}

export interface DataFile {
  /** The path, and whatever the file leaves open. */
  readSteps: Step[];
  /** Whether its rows may be shown. */
  rowSteps: Step[];
  isGiven(state: State): boolean;
  /** Undefined when there is no file. */
  foundIn(state: State): Found | undefined;
}

export function dataFileQuestions({ isWanted, hasRecords }: DataOptions): DataFile {
  const data = path('data', {
    label: 'File',
    about: 'A spreadsheet (CSV, TSV, XLSX, JSON), or an OpenAPI or JSON Schema file, to take the fields from',
    prompt: 'Where is your spreadsheet?',
    hint: 'Type its path, or drag the file here. Its rows stay private unless you say otherwise.',
    help: `CSV, TSV, XLSX or JSON, up to ${LIMITS.megabytes} MB. An OpenAPI or JSON Schema file works too. It is read on this computer, and never changed.`,
    quiet: (state) => !isWanted(state),
    schema: z.string().min(1, 'Type a path.'),
    check(typed, state) {
      const stats = statSync(userPath(state.workspace.root, typed), { throwIfNoEntry: false });
      if (!stats?.isFile())
        throw badAnswer(`There is no file at ${typed}.`, 'Check the path, and that it names a file.');
      if (!hasRecords(state)) throw badAnswer('This starter has no records to fill.', 'Use another, such as records.');
    },
  });
  const isGiven = (state: State): boolean => state.find(data) !== undefined;

  // The file is read again after each answer, since that may uncover the next doubt.
  const reads: Task<Found | Doubt>[] = [];
  const asked = new Map<DoubtKind, Question<string>>();
  const latest = (state: State) => reads.map((it) => state.find(it)).findLast(Boolean);

  function reading(id: string, when: (state: State) => boolean, keepsRows = false): Task<Found | Doubt> {
    const read = task(id, {
      title: 'Read your file',
      readsOnly: true,
      blames: data,
      when,
      input(state) {
        const full = userPath(state.workspace.root, state.get(data));
        const settled: Settled = Object.fromEntries([...asked].map(([kind, it]) => [kind, state.find(it)]));
        return { full, settled };
      },
      async run({ full, settled }, { signal }) {
        const { readData } = await import('../../core/data/read-data.ts');
        return readData(full, { ...settled, keepsRows, signal });
      },
    });
    reads.push(read);
    return read;
  }

  function settling(kind: DoubtKind): Step[] {
    const { ask, other, ...words } = WORDING[kind];
    function doubt(state: State): Doubt | undefined {
      const read = latest(state);
      return read && isDoubt(read) && read.kind === kind ? read : undefined;
    }
    const question = choose(kind, {
      ...words,
      prompt: (state) => `${doubt(state)?.cause ?? ''} ${ask}`.trim(),
      hint: 'The file does not settle this, and it changes the result.',
      when: isGiven,
      quiet: (state) => !doubt(state),
      choices: (state) => doubt(state)?.options ?? [],
      other,
      default: (state) => doubt(state)?.usual,
    });
    asked.set(kind, question);
    return [question, reading(`data-with-${kind}`, (state) => state.find(question) !== undefined)];
  }

  function foundIn(state: State): Found | undefined {
    const read = isGiven(state) ? latest(state) : undefined;
    if (read && isDoubt(read)) throw new NotYet();
    return read;
  }
  const rowCount = (state: State): number => foundIn(state)?.rowCount ?? 0;

  const realRows = confirm('real-rows', {
    label: 'Sample rows',
    about: `Show the first ${MOST_REAL_ROWS} rows of the --data file in the prototype, in place of made-up ones`,
    prompt: (state) =>
      rowCount(state) > MOST_REAL_ROWS
        ? `Should the prototype show your first ${MOST_REAL_ROWS} real rows, of ${rowCount(state)}?`
        : `Should the prototype show your ${count(rowCount(state), 'real row')}?`,
    hint: 'Anyone who gets the prototype could read them.',
    help: 'Made-up rows have the same ranges, choices and share of blanks as yours, and none of your names, addresses or notes. Real rows are written into design.json and the pages.',
    when: (state) => rowCount(state) > 0,
    default: false,
    yes: { label: 'Yes, use my rows', hint: `Up to ${MOST_REAL_ROWS} are copied into the prototype.` },
    no: { label: 'No, make up similar ones', hint: 'Your rows stay in your file.' },
  });

  return {
    readSteps: [data, reading('data-read', isGiven), ...DOUBTS.flatMap(settling)],
    rowSteps: [realRows, reading('data-rows', (state) => state.find(realRows) === true, true)],
    isGiven,
    foundIn,
  };
}
