import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inCheckout } from '../scripts/checkout.js';
import { serveFiles, sharedBrowser, timed, timedAudit } from './support/audits.js';
import { installPeers } from './support/peers.js';
import { interleave } from './support/sample.js';

const PEER = 'pa11y-ci@4.1.1';
const PAGES = 20;
const MANUALS = ['/usr/share/doc/python3/html', '/usr/share/doc/python3.11/html'];
const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Evenly spaced in the sorted list, so that nobody chose them. */
function samplePages(root) {
  const all = readdirSync(root, { recursive: true })
    .filter((path) => path.endsWith('.html'))
    .sort();
  const step = Math.floor(all.length / PAGES);
  return Array.from({ length: PAGES }, (_, index) => all[index * step + Math.floor((step - 1) / 2)]);
}

async function timedPeer(program, config) {
  const run = await timed([program, '--config', config, '--json']);
  const results = Object.values(JSON.parse(run.output).results);
  const failure = results.flat().find(({ code }) => !code);
  if (!failure && results.length === PAGES) return run;
  throw new Error(`pa11y-ci did not check every page. ${failure?.message ?? ''}`);
}

export async function measure({ rounds = 3 }) {
  const root = process.env.DRAFTLINE_BENCH_SITE ?? MANUALS.find(existsSync);
  if (!root)
    throw new Error(
      "This benchmark needs real pages. Install Debian's python3-doc, or name a folder in DRAFTLINE_BENCH_SITE.",
    );
  const dir = installPeers(PEER);
  const [peer, site] = [join(dir, 'node_modules', 'pa11y-ci', 'bin', 'pa11y-ci.js'), await serveFiles(root)];
  const urls = samplePages(root).map((path) => `${site.origin}/${path}`);
  const [config, list] = [join(dir, 'pa11y.json'), join(dir, 'pages.txt')];
  const chromeLaunchConfig = {
    executablePath: sharedBrowser(),
    args: [...FLAGS, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
  };
  const defaults = {
    concurrency: 2,
    // Its quicker way. With a context for each page, it also loses pages as it closes them.
    useIncognitoBrowserContext: false,
    runners: ['axe'],
    timeout: 120_000,
    viewport: { width: 1280, height: 800 },
    chromeLaunchConfig,
  };
  writeFileSync(config, JSON.stringify({ defaults, urls }));
  writeFileSync(list, urls.join('\n'));

  const cases = [
    { name: 'pa11y-ci, axe runner', run: () => timedPeer(peer, config) },
    {
      name: 'Loading the pages, and nothing else',
      run: () => timed([inCheckout('bench', 'support', 'load-only.js'), config]),
    },
    { name: '`qa --no-interact`', target: 1, run: () => timedAudit(['--pages', list, '--no-interact'], PAGES) },
    { name: '`qa`', target: 2.5, run: () => timedAudit(['--pages', list], PAGES) },
  ];
  try {
    const results = await interleave(cases, rounds, async ({ run }) => (await run()).ms, 0);
    const base = results.get(cases[0]).median;
    const rows = cases.map((it) => ({
      name: it.name,
      unit: 'ms',
      target: it.target,
      ...results.get(it),
      ratio: results.get(it).median / base,
    }));
    return { title: `Auditing ${PAGES} real pages, ${rounds} rounds`, rows };
  } finally {
    site.close();
  }
}
