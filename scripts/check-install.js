import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkDemo } from './check-install/demo.js';
import { checkLibrary } from './check-install/library.js';
import { root } from './checkout.js';
import { npm, orExit, run } from './run.js';

const WAYS = ['pack-local', 'pack-global', 'git-local', 'git-global'];
const asked = process.argv.slice(2);
if (asked.some((way) => !WAYS.includes(way))) {
  console.error(`Usage: npm run check:install -- [${WAYS.join('|')}]`);
  process.exit(2);
}

// npm's own variables name this checkout, and would make the installs below unlike a user's.
for (const name of ['npm_config_prefix', 'npm_config_global_prefix', 'npm_config_local_prefix'])
  delete process.env[name];
const scratch = mkdtempSync(join(tmpdir(), 'draftline-install-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

/** A fresh clone is packed, so that both sources hold the last commit and nothing else. */
function pack() {
  const clone = join(scratch, 'clone');
  run('git', ['clone', '--quiet', root, clone]);
  const printed = npm(['pack', '--loglevel=warn', '--pack-destination', scratch], {
    cwd: clone,
    stdio: ['ignore', 'pipe', 2],
  });
  return join(scratch, printed.trim().split('\n').at(-1));
}

let tarball;
function check(way) {
  const cwd = join(scratch, way);
  mkdirSync(cwd);
  if (way.startsWith('pack')) tarball ??= pack();
  const source = way.startsWith('pack') ? tarball : `git+${pathToFileURL(root)}`;
  const isGlobal = way.endsWith('global');
  if (!isGlobal) writeFileSync(join(cwd, 'package.json'), '{ "private": true, "type": "module" }\n');
  npm(['install', '--no-audit', '--no-fund', ...(isGlobal ? ['--global', '--prefix', cwd] : []), source], { cwd });

  const commands = join(cwd, isGlobal ? (process.platform === 'win32' ? '' : 'bin') : 'node_modules/.bin');
  const found = checkDemo({ commands, scratch: cwd, hideBrowsers: way === 'pack-global' });
  if (!isGlobal) checkLibrary(cwd);
  console.log(`✓ ${way}: ${found}${isGlobal ? '' : '; the library, its types and the schema load'}`);
}

for (const way of asked.length ? asked : WAYS) orExit(() => check(way));
