import * as z from 'zod';
import { CATEGORIES, CATEGORY_LABELS } from '../../core/audit/categories.ts';
import { userPath } from '../../core/workspace/user-path.ts';
import { chooseMany, flagOnly, path, secret, several, text, toggle } from '../engine/questions.ts';
import { HIDDEN } from '../engine/secrets.ts';
import type { State } from '../engine/steps.ts';

export const MAX_PAGES = 200;
export const SAMPLES = 5;

export const fullPath = ({ workspace }: State) =>
  z
    .string()
    .min(1, 'Name a file or a folder.')
    .transform((typed) => userPath(workspace.root, typed));

const wholeNumber = (least: number, most: number) =>
  z
    .string()
    .refine((it) => /^\d+$/.test(it) && +it >= least && +it <= most, `Use a whole number from ${least} to ${most}.`)
    .transform(Number);

/** A host and a port are no secret. Anything before or after them may be a token. */
export const concealAddress = (address: string): string =>
  /^(\w+:\/\/)?[\w.:[\]-]+\/?$/.test(address.trim()) ? address : HIDDEN;

export const pagesFile = path('pages', {
  ...flagOnly('Page list', 'Check exactly the pages in this file, one address or path a line, and follow no links'),
  schema: fullPath,
});

export const quick = toggle('quick', 'Quick', 'Check only the first page and five from its navigation');
export const noInteract = toggle('no-interact', 'No clicking', 'Only look: click nothing, and fill in no form');
export const allowWrites = toggle(
  'allow-writes',
  'Writes',
  'Send the requests that could change data, which are otherwise held back',
);
export const offline = toggle('offline', 'Offline', 'Let no request leave the audited origin');

export const maxPages = text('max-pages', {
  ...flagOnly('Most pages', `Stop after this many pages: ${MAX_PAGES} unless told, or all of --pages`),
  schema: wholeNumber(1, 100_000),
});

export const samples = text('samples', {
  ...flagOnly(
    'Samples',
    `How many look-alike pages of one address pattern to check: ${SAMPLES} unless told; 0 takes all`,
  ),
  schema: wholeNumber(0, 100_000),
});

export const only = chooseMany('only', {
  ...flagOnly('Categories', 'Check only these, with commas between them:'),
  implied: true,
  choices: CATEGORIES.map((value) => ({ value, label: CATEGORY_LABELS[value] })),
  default: CATEGORIES,
});

export const shard = text('shard', {
  ...flagOnly('Shard', 'Check one part of the pages, such as 2/4, to be joined with --merge'),
  schema: z
    .string()
    .regex(/^\d{1,4}\/\d{1,4}$/, 'Write it as 2/4, for the second of four parts.')
    .transform((it) => ({ index: Number.parseInt(it, 10), of: Number(it.split('/')[1]) }))
    .refine(({ index, of }) => index >= 1 && index <= of, 'The first number goes from 1 up to the second.'),
});

export const endpoints = several(
  secret('browser-endpoint', {
    ...flagOnly('Remote browser', 'The ws:// address of a Playwright server to use; may be repeated'),
    conceal: concealAddress,
    schema: z
      .string()
      .refine(
        (it) => /^(ws|http)s?:\/\//i.test(it) && URL.canParse(it),
        'Give an address that starts with ws:// or wss://.',
      ),
  }),
);

export const baselineFile = path('baseline', {
  ...flagOnly('Baseline', 'Compare with the baseline.json of an earlier audit'),
  schema: fullPath,
});

export const failUnder = text('fail-under', {
  ...flagOnly('Lowest score', 'Exit with 3 when the health score is below this, or when there is none'),
  schema: z
    .string()
    .refine((it) => /^\d+(\.\d+)?$/.test(it) && Number(it) <= 100, 'Use a number from 0 to 100.')
    .transform(Number),
});

export const out = path('out', {
  ...flagOnly('Reports', 'The folder for the reports, instead of design/qa-reports'),
  schema: fullPath,
});

export const merge = several(
  path('merge', {
    ...flagOnly('Shards', 'Join the reports of all shards into one, with no browser; may be repeated'),
    schema: fullPath,
  }),
);
