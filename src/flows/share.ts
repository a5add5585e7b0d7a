import { isAbsolute } from 'node:path';
import * as z from 'zod';
import { isUsersFile, shareDestination } from '../core/prototype/share/destination.ts';
import { hang, type Line, line } from '../core/text/lines.ts';
import { count } from '../core/text/words.ts';
import { shownPath } from '../core/workspace/workspace.ts';
import type { Flow, Report } from './engine/flow.ts';
import { path } from './engine/questions.ts';
import { quote } from './engine/repeat-command.ts';
import { type State, task } from './engine/steps.ts';
import { replaceFile } from './parts/replace-file.ts';
import { whichPrototype } from './parts/which-prototype.ts';

const MOST_LISTED = 8;
/** Mail services commonly stop at 25 MB, and an attachment grows by a third on the way. */
const EMAIL_BYTES = 18 * 2 ** 20;

const { slug, steps: choosing } = whichPrototype('Which prototype do you want to send?');

const out = path('out', {
  label: 'File',
  prompt: "Where should the file go? Without this flag, in the prototype's share folder.",
  hint: 'A name that ends in .html, or a folder.',
  help: 'It is one HTML file, with every page, style, font, picture and script inside it.',
  quiet: true,
  schema: z.string().min(1, 'Name a file, such as prototype.html.'),
});

const destination = task('destination', {
  title: 'Look where the file goes',
  readsOnly: true,
  input: (state) => ({ slug: state.get(slug), out: state.find(out) }),
  run({ slug, out }, { workspace }) {
    const file = shareDestination(workspace, slug, out);
    const near = shownPath(workspace, file);
    return { file, shown: near.startsWith('../') || isAbsolute(near) ? file : near, isTaken: isUsersFile(file, slug) };
  },
});

const replace = replaceFile(destination, {
  hint: 'It is not an untouched copy of this prototype.',
  help: 'An earlier copy of the same prototype is replaced with no question, unless it was edited since.',
});

const written = task('write', {
  title: 'Pack it into one file',
  when: (state) => state.find(replace) !== false,
  input: (state) => ({ slug: state.get(slug), file: state.get(destination).file }),
  run: async ({ slug, file }, { workspace }) =>
    (await import('../core/prototype/share/share.ts')).sharePrototype(workspace, slug, file),
});

const sizeOf = (bytes: number): string =>
  bytes < 2 ** 20 ? `${Math.ceil(bytes / 1024)} KB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;

function report(state: State): Report {
  const { shown } = state.get(destination);
  const shared = state.find(written);
  const result = { slug: state.get(slug), file: shown, written: shared !== undefined, ...shared };
  if (!shared) {
    const next = `Name another file: draftline share ${quote(result.slug)} --out FILE`;
    return {
      result,
      receipt: { verdict: `${shown} was kept, and nothing was written.`, good: false, body: () => [], next },
    };
  }
  const { pages, bytes, notEmbedded } = shared;
  const more = notEmbedded.length - MOST_LISTED;
  const warn = (text: string, width: number): Line[] => hang(line('▲ ', 'warn'), text, width).slice(0, 3);
  return {
    result,
    receipt: {
      verdict: `${result.slug} is in one file${notEmbedded.length ? `, but for ${count(notEmbedded.length, 'thing')}` : ''}: ${count(pages, 'page')}, ${sizeOf(bytes)}.`,
      good: notEmbedded.length === 0,
      body: (width) => [
        line(shown, 'accent'),
        ...notEmbedded
          .slice(0, MOST_LISTED)
          .flatMap(({ address, from, reason }) => warn(`${address} (in ${from}) ${reason}.`, width)),
        ...(more > 0 ? [line(`And ${more} more. With --json, all are listed.`, 'muted')] : []),
        ...(bytes > EMAIL_BYTES ? warn('It may be too large for email. Smaller pictures would help.', width) : []),
      ],
      next: 'Attach it to an email. Whoever gets it saves it, and opens it in a browser.',
    },
  };
}

export const shareFlow: Flow = {
  command: 'share',
  unsaved: true,
  positional: [slug],
  steps: [...choosing, out, destination, replace, written],
  subject: (state) => state.get(slug),
  report,
};
