import { createHash } from 'node:crypto';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join, relative } from 'node:path';
import { inCheckout, readJson, root } from './checkout.js';
import { node } from './run.js';

const SOURCE_FOLDERS = ['src', 'scripts/bundle'];
const SOURCE_FILES = ['package.json', 'package-lock.json', 'tsconfig.json', 'tsdown.config.ts'];
const DIST = inCheckout('dist');
const RECORD = 'build.json';
/** Put in place after the chunks that they name. */
const LAST = ['index.js', 'cli.js', RECORD];
/** A running Draftline loads chunks as it goes, so those of recent builds are left for it. */
const RECENT_MS = 15 * 60 * 1000;

const filesIn = (folder) =>
  readdirSync(inCheckout(folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)));

function hashSources() {
  const hash = createHash('sha256');
  for (const file of [...SOURCE_FILES, ...SOURCE_FOLDERS.flatMap(filesIn).sort()]) {
    hash.update(`${file}\0`).update(readFileSync(inCheckout(file)));
  }
  return hash.digest('hex');
}

const changedAt = (name) => statSync(join(DIST, name), { throwIfNoEntry: false })?.mtimeMs;
const remove = (path) => rmSync(path, { recursive: true, force: true });

/** Builds aside and moves the files in one by one, so that dist/ can be run at every moment. */
function build({ forPackage }) {
  console.error('Building Draftline…');
  mkdirSync(DIST, { recursive: true });
  const keepSince = forPackage ? Infinity : (changedAt(RECORD) ?? Date.now()) - RECENT_MS;
  const staging = mkdtempSync(join(DIST, '.staging-'));
  try {
    const sources = hashSources();
    const env = { ...process.env, DRAFTLINE_BUILD_TYPES: forPackage ? '1' : '' };
    node([inCheckout('scripts', 'bundle', 'into.js'), staging], { env });
    writeFileSync(join(staging, RECORD), `${JSON.stringify({ sources, forPackage })}\n`);

    const built = readdirSync(staging).sort((a, b) => LAST.indexOf(a) - LAST.indexOf(b));
    for (const name of built) renameSync(join(staging, name), join(DIST, name));
    for (const name of readdirSync(DIST)) {
      if (!built.includes(name) && changedAt(name) < keepSince) remove(join(DIST, name));
    }
  } finally {
    remove(staging);
  }
}

function currentBuild() {
  const record = readJson(join(DIST, RECORD));
  return record?.sources === hashSources() ? record : undefined;
}

export function ensureBuilt() {
  if (!currentBuild()) build({ forPackage: false });
}

/** With type declarations, and with nothing left from earlier builds. */
export function ensurePackaged() {
  if (!currentBuild()?.forPackage) build({ forPackage: true });
}
