import { serve, timedAudit } from './support/audits.js';
import { summarise } from './support/sample.js';

const SIZES = [200, 2000];
const MOST_TIMES = 1.3;
const STYLE =
  'body { font: 1rem/1.5 sans-serif; max-width: 40rem; margin: auto } nav a { display: inline-block; padding: 8px } footer { color: #aaa }';

/** A tree of articles, each with a fault of its own, faults that all share, and a button that repeats. */
function pageOf(number, size) {
  const links = [1, 2, 3, 4].map((step) => number * 4 + step).filter((next) => next < size);
  const words = `<p>Article ${number} explains how a tool is lent, cleaned and returned. It is much like the others.</p>`;
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Article ${number}</title><link rel="stylesheet" href="/site.css">
<header><nav><a href="/articles/0">Home</a></nav><button onclick="document.body.classList.toggle('large')">Larger text</button></header>
<main><h1>Article ${number}</h1>${`<h2>Care</h2>${words.repeat(4)}`.repeat(5)}<p>See <a href="/articles/0#part-${number % 40}">the overview</a>.</p>
<nav aria-label="Further">${links.map((next) => `<a href="/articles/${next}">Article ${next}</a>`).join('')}</nav></main><footer>Tool library</footer>`;
}

async function audit(size) {
  const site = await serve((path) =>
    path === '/site.css' ? STYLE : /^\/articles\/\d+$/.test(path) && pageOf(Number(path.slice(10)), size),
  );
  const args = [`${site.origin}/articles/0`, '--max-pages', String(size), '--samples', '0'];
  return timedAudit(args, size, { watchesMemory: true }).finally(site.close);
}

export async function measure({ rounds = 1 }) {
  const runs = SIZES.map(() => []);
  // A small audit goes before and after each large one, since a machine's speed drifts in the time that one takes.
  for (let turn = 0; turn <= rounds * 2; turn++) runs[turn % 2].push(await audit(SIZES[turn % 2]));
  const pair = (what, unit, read) => {
    const [small, large] = SIZES.map((size, index) => ({
      name: `${what}, ${size.toLocaleString('en-US')} pages`,
      unit,
      ...summarise(runs[index].map((run) => read(run, size))),
    }));
    return [small, { ...large, ratio: large.median / small.median, target: MOST_TIMES }];
  };
  const memory = process.platform === 'linux' ? pair('Peak memory', 'MB', ({ megabytes }) => megabytes) : [];
  return {
    title: 'Auditing a large site, with interaction',
    rows: [...pair('Time for a page', 'ms', ({ ms }, size) => ms / size), ...memory],
  };
}
