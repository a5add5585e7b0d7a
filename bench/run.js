import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { isMissed, tableOf } from './support/table.js';

const SUFFIX = '.bench.js';
const known = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));

const { values, positionals } = parseArgs({ options: { rounds: { type: 'string' } }, allowPositionals: true });
if (positionals.some((name) => !known.includes(name)) || !/^[1-9]\d*$/.test(values.rounds ?? '1')) {
  console.error(`Usage: npm run bench -- [${known.join('|')}] [--rounds N]`);
  process.exit(2);
}

const { version, platform, arch } = process;
const load = loadavg()[0].toFixed(1);
console.log(
  `Node ${version}, ${platform} ${arch}, ${availableParallelism()} cores of ${cpus()[0]?.model}, load ${load}`,
);

for (const name of positionals.length ? positionals : known) {
  const { measure } = await import(`./${name}${SUFFIX}`);
  const { title, rows } = await measure({ rounds: values.rounds && Number(values.rounds) });
  console.log(`\n${title}\n\n${tableOf(rows)}`);
  if (rows.some(isMissed)) process.exitCode = 1;
}
