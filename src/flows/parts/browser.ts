import { Problem } from '../../core/problem.ts';
import { confirm } from '../engine/questions.ts';
import { type Step, task } from '../engine/steps.ts';

const found = task('find-browser', {
  title: 'Look for a browser',
  readsOnly: true,
  recheck: true,
  input: () => null,
  async run(_, { workspace }) {
    const { findBrowsers } = await import('../../core/browser/find.ts');
    return (await findBrowsers(workspace.browser)).length > 0;
  },
});

const download = confirm('download-browser', {
  label: 'Browser',
  prompt: 'Pages are checked in Chrome, Edge or Chromium, and this computer has none. Download one?',
  hint: 'It is used only for the checks, and changes nothing about the browser that you use.',
  help: 'Playwright downloads its headless Chromium into its own cache folder. To use a browser that is somewhere unusual, set DRAFTLINE_BROWSER to its path.',
  when: (state) => !state.get(found),
  local: true,
  default: true,
  pausesOn: false,
  yes: { label: 'Download it (about 100 MB)' },
  no: { label: 'Not now: save my answers and leave' },
  unattended() {
    const next = 'Install Chrome, Edge or Chromium, or add --download-browser yes.';
    throw new Problem('failure', 'no-browser', 'Draftline found no browser that it can use to check pages.', next);
  },
});

const fetched = task('browser-download', {
  title: 'Download a browser',
  when: (state) => state.find(download) === true,
  input: () => null,
  run: async (_, { signal }) => (await import('../../core/browser/download.ts')).downloadBrowser({ signal }),
});

/** Makes sure that there is a browser to drive. */
export const browserSteps: Step[] = [found, download, fetched];
