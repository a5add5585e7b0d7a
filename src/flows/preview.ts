import * as z from 'zod';
import { readDesign } from '../core/design/file.ts';
import type { Design } from '../core/design/schema.ts';
import { openInBrowser } from '../core/preview/open.ts';
import { COMMENTS_FILE, type Comment, openComments } from '../core/prototype/comments.ts';
import { type Line, line, wrap } from '../core/text/lines.ts';
import { count } from '../core/text/words.ts';
import { prototypeFolder, shownPath } from '../core/workspace/workspace.ts';
import type { Flow, Report } from './engine/flow.ts';
import type { Panel } from './engine/panel.ts';
import { text } from './engine/questions.ts';
import { quote } from './engine/repeat-command.ts';
import { type Progress, type State, task } from './engine/steps.ts';
import { commentLines, placeOf } from './parts/comments.ts';
import { whichPrototype } from './parts/which-prototype.ts';

const MOST_LISTED = 5;
const NONE_YET = 'None yet. Press Feedback at the right edge of any page, then click what you want to comment on.';

const { slug, steps: choosing } = whichPrototype('Which prototype do you want to see?');

const port = text('port', {
  label: 'Port',
  prompt: 'Which port? Without this flag, the first free one from 3047; 0 takes any.',
  hint: 'Only this computer can reach it.',
  help: 'The port is the number at the end of the address.',
  quiet: true,
  schema: z
    .string()
    .refine((typed) => /^\d+$/.test(typed) && Number(typed) <= 65_535, 'A port is a whole number from 0 to 65535.')
    .transform(Number),
});

/** The design only gives comments their place names, so pages are still worth showing when it cannot be read. */
function designIn(dir: string): Design | undefined {
  try {
    return readDesign(dir);
  } catch {
    return undefined;
  }
}

function commentsPanel(dir: string, design: Design | undefined): Panel {
  const draw = ({ width }: { width: number }): Line[] => {
    const comments = openComments(dir);
    return comments.length ? commentLines(comments, design, width) : wrap(NONE_YET, width, 'muted');
  };
  return { live: true, pages: [{ title: 'Open comments', draw }] };
}

const served = task('serve', {
  title: 'Show the preview',
  input: (state) => ({ slug: state.get(slug), port: state.find(port) }),
  async run({ slug, port }, { workspace, signal, attended, report, hold }) {
    const { startPreview } = await import('../core/preview/server.ts');
    const dir = prototypeFolder(workspace, slug);
    // A comments file that cannot be read is reported here, and not halfway through drawing the screen.
    openComments(dir);
    let received = 0;
    const tell = (news: Progress['news']): void =>
      report({ text: `Open at ${url}`, panel: commentsPanel(dir, designIn(dir)), news });
    function onComment(comment: Comment): void {
      received++;
      const said = `Comment on ${placeOf(comment, designIn(dir))} (${comment.type}): ${comment.comment}`;
      tell({ text: said, data: { event: 'comment', comment } });
    }
    const server = await startPreview({
      dir,
      systemDir: workspace.system,
      port,
      exactPort: port !== undefined,
      feedback: { slug, onComment },
    });
    const { url } = server;
    hold(server);
    signal.addEventListener('abort', server.close, { once: true });
    signal.throwIfAborted();
    tell({
      text: `The preview of ${slug} is at ${url} until you press Ctrl-C.`,
      data: { event: 'listening', slug, url, pid: process.pid },
    });
    if (attended) void openInBrowser(url);
    await server.closed;
    return { url, stopped: signal.aborted ? 'asked' : 'idle', received, comments: openComments(dir) };
  },
});

function report(state: State): Report {
  const { comments, received, stopped } = state.get(served);
  const name = state.get(slug);
  const dir = prototypeFolder(state.workspace, name);
  const design = designIn(dir);
  const commentsFile = `${shownPath(state.workspace, dir)}/${COMMENTS_FILE}`;
  const standing = comments.length ? `${count(comments.length, 'open comment')}, ${received} new` : 'No open comments';
  const more = comments.length - MOST_LISTED;
  const answer = design
    ? `To answer them, choose Revise in: draftline prototype --slug ${quote(name)}`
    : `To answer them, edit the pages, then set each one's "status" to "resolved" in ${commentsFile}`;
  return {
    result: { slug: name, ...state.get(served), commentsFile },
    receipt: {
      verdict: `The preview of ${name} has stopped${stopped === 'idle' ? ', after 30 idle minutes' : ''}. ${standing}.`,
      good: true,
      body: (width) => [
        ...commentLines(comments.slice(-MOST_LISTED), design, width),
        ...(more > 0 ? [line(`And ${more} more, in ${commentsFile}`, 'muted')] : []),
      ],
      next: comments.length ? answer : `To send it to someone: draftline share ${quote(name)}`,
    },
  };
}

export const previewFlow: Flow = {
  command: 'preview',
  unsaved: true,
  runsUntilStopped: true,
  positional: [slug],
  steps: [...choosing, port, served],
  subject: (state) => state.get(slug),
  report,
};
