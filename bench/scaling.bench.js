import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'tsdown';
import { inCheckout } from '../scripts/checkout.js';
import { summarise } from './support/sample.js';
import { csvOf, xlsxOf } from './support/sheets.js';

const MOST_TIMES = 12;
const MOST_MEGABYTES = 500;

/** Draftline finds its templates from where its code is, so the bundle has to be inside the checkout. */
async function bundleCase() {
  const outDir = inCheckout('node_modules', '.draftline-bench');
  await build({
    config: false,
    entry: inCheckout('bench', 'support', 'scaling-case.js'),
    outDir,
    platform: 'node',
    fixedExtension: true,
    dts: false,
    logLevel: 'error',
    inputOptions: { resolve: { mainFields: ['module', 'main'] } },
    deps: { alwaysBundle: () => true, onlyBundle: false },
  });
  return join(outDir, 'scaling-case.mjs');
}

function pairsIn(dir, node) {
  const system = ['system', '--name', 'Parts', '--approve', 'all', '--approver', 'Bench', '--yes'];
  node([inCheckout('bin', 'draftline.js'), ...system]);
  mkdirSync(join(dir, 'design', 'prototypes', 'parts'));
  const sheets = Object.entries({ CSV: csvOf, XLSX: xlsxOf }).map(([format, make]) =>
    [10_000, 100_000].map((rows) => {
      const path = join(dir, `orders-${rows}.${format.toLowerCase()}`);
      writeFileSync(path, make(rows));
      return {
        args: ['read', path],
        name: (size) => `Read ${size.toLocaleString('en-US')} rows of ${format}`,
        runs: [],
      };
    }),
  );
  const screens = [2, 20].map((it) => ({
    args: ['render', dir, it],
    name: (size) => `Render ${size} screens`,
    runs: [],
  }));
  return [screens, ...sheets];
}

function rowsOf(pair) {
  const [small, large] = pair.map(({ name, runs }) => ({
    name: name(runs[0].size),
    unit: 'ms',
    ...summarise(runs.map(({ ms }) => ms)),
  }));
  const rows = [small, { ...large, ratio: large.median / small.median, target: MOST_TIMES }];
  if (pair[1].args[0] !== 'read') return rows;
  const peaks = pair[1].runs.map(({ megabytes }) => megabytes);
  const memory = { name: `${large.name}: peak memory, of ${MOST_MEGABYTES} MB`, unit: 'MB', ...summarise(peaks) };
  return [...rows, { ...memory, ratio: Math.max(...peaks) / MOST_MEGABYTES, target: 1 }];
}

export async function measure({ rounds = 3 }) {
  const dir = mkdtempSync(join(tmpdir(), 'draftline-bench-'));
  const env = { ...process.env, DRAFTLINE_HOME: join(dir, 'home') };
  const node = (args) => execFileSync(process.execPath, args, { cwd: dir, env, encoding: 'utf8' });
  try {
    const script = await bundleCase();
    const pairs = pairsIn(dir, node);
    for (let round = 0; round < rounds; round++) {
      for (const { args, runs } of pairs.flat()) runs.push(JSON.parse(node([script, ...args])));
    }
    return { title: `Scaling, ${rounds} rounds`, rows: pairs.flatMap(rowsOf) };
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}
