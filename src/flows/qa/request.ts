import * as z from 'zod';
import { CATEGORIES } from '../../core/audit/categories.ts';
import type { SiteRequest } from '../../core/audit/site/request.ts';
import { Problem } from '../../core/problem.ts';
import { choose, path } from '../engine/questions.ts';
import { type Question, type State, task } from '../engine/steps.ts';
import { concealUser, type Target, targetOf } from './address.ts';
import * as flags from './flags.ts';
import { ignore } from './ignore.ts';
import { depthPanel, introPanel } from './intro.ts';

export const listed = task('listed', {
  title: 'Read the page list',
  readsOnly: true,
  when: (state) => state.find(flags.pagesFile) !== undefined,
  input: (state) => ({ file: state.get(flags.pagesFile), isQuick: state.get(flags.quick) }),
  async run({ file, isQuick }) {
    if (!isQuick) return (await import('./page-list.ts')).readPageList(file);
    const message = '--pages names the pages to check, and --quick would choose them itself.';
    throw new Problem('input', 'bad-arguments', message, 'Leave one of them out.');
  },
});

const isAddress = (page: string): boolean => /^https?:\/\//.test(page);

export const target: Question<Target> = path('target', {
  label: 'Site',
  prompt: 'What should be checked?',
  about: 'What to check: a web address, a folder of HTML pages, or one HTML file',
  hint: 'A web address, such as localhost:3000 or example.com, or a folder of pages.',
  help: 'Give the URL of a site that is running, a folder of HTML files, or one HTML file. Draftline opens it in a hidden browser and follows its links, staying on that site. It is safe on a live site: anything that could change data is held back.',
  quiet: (state) => state.find(listed)?.every(isAddress) ?? state.find(ignore) !== undefined,
  conceal: concealUser,
  panel: introPanel,
  schema: ({ workspace }) =>
    z
      .string()
      .min(1, 'Type an address or the name of a folder.')
      .transform((typed) => targetOf(typed, workspace.root, 'target')),
});

/** Undefined when there is nothing to audit, as when an issue is only put on the ignore list. */
export function siteOf(state: State): Target | undefined {
  const first = state.find(listed)?.find(isAddress);
  return state.find(target) ?? (first ? targetOf(first, state.workspace.root, target.id) : undefined);
}

export const depth: Question<'quick' | 'everything' | 'look'> = choose('depth', {
  label: 'How thorough',
  prompt: 'How thorough should it be?',
  hint: 'You can leave at any moment, and carry on later from the same page.',
  help: 'A quick check is a smoke test, as with --quick. Looking without clicking is --no-interact. Of many pages that are alike, such as products, a few samples are taken, and the report says so.',
  quiet: (state) =>
    state.get(flags.quick) ||
    state.get(flags.noInteract) ||
    state.find(listed) !== undefined ||
    state.get(flags.only).length < CATEGORIES.length,
  implied: true,
  choices: [
    { value: 'quick', label: 'A quick check', hint: 'The first page and five from its menu.' },
    { value: 'everything', label: 'Everything', hint: 'Every page that links lead to, trying its buttons and forms.' },
    {
      value: 'look',
      label: 'Look without clicking',
      hint: 'Every page, and faster, but it misses what breaks on a click.',
    },
  ],
  default: 'everything',
  unattended: () => 'everything',
  panel: (state) => depthPanel(requestOf(state).scope),
});

export function requestOf(state: State): SiteRequest {
  const pages = state.find(listed);
  const isQuick = state.get(flags.quick) || state.get(depth) === 'quick';
  const shard = state.find(flags.shard);
  return {
    target: siteOf(state)?.place ?? '',
    ...(pages && { pages }),
    scope: {
      reach: pages ? 'list' : isQuick ? 'quick' : 'crawl',
      maxPages: state.find(flags.maxPages) ?? Math.max(flags.MAX_PAGES, pages?.length ?? 0),
      samples: pages ? 0 : (state.find(flags.samples) ?? flags.SAMPLES),
      categories: CATEGORIES.filter((category) => state.get(flags.only).includes(category)),
      interact: !state.get(flags.noInteract) && state.get(depth) !== 'look',
      allowWrites: state.get(flags.allowWrites),
      offline: state.get(flags.offline),
      ...(shard && { shard }),
    },
  };
}
