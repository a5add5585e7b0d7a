import { createReadStream, createWriteStream, existsSync, readFileSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, stat, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { delimiter, dirname, isAbsolute, join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createBrotliDecompress } from 'node:zlib';
import { dependencyFile } from '../workspace/installation.ts';
import { listFolder } from '../workspace/read.ts';
import { fillTemplate } from '../workspace/templates.ts';

const PROGRAM = 'chromium';
const ARCHIVES = ['swiftshader', 'al2023', 'fonts'];
const PARTS = [PROGRAM, 'libGLESv2.so', 'lib/libnss3.so', 'fonts', 'fonts.conf'];
// Run as root, tar-fs would hand the files to whichever user has the packer's id.
const AS_OWN_FILES = { chown: false, strict: true };
const SCRATCH = 'unpacking-';
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

// The package's own unpacking is not used: it writes to a fixed name in the shared temp folder and trusts what is there.
function packageFolder(): string | undefined {
  try {
    return resolve(dependencyFile('@sparticuz/chromium'), '../../..');
  } catch {
    return undefined;
  }
}

function cacheFolder(): string {
  const { DRAFTLINE_HOME, XDG_CACHE_HOME = '' } = process.env;
  if (DRAFTLINE_HOME) return resolve(DRAFTLINE_HOME, 'cache');
  return join(isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(homedir(), '.cache'), 'draftline');
}

/** Where the embedded Chromium is once unpacked. Undefined on a computer that cannot run it. */
export function embeddedProgram(): string | undefined {
  const source = process.platform === 'linux' && process.arch === 'x64' ? packageFolder() : undefined;
  if (!source) return undefined;
  const { version } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'));
  return join(cacheFolder(), `chromium-${version}`, PROGRAM);
}

const isComplete = (dir: string): boolean => PARTS.every((part) => existsSync(join(dir, part)));
const remove = (dir: string): Promise<void> => rm(dir, { recursive: true, force: true, maxRetries: 3 });

async function removeAbandoned(cache: string): Promise<void> {
  for (const { name } of listFolder(cache).filter((entry) => entry.name.startsWith(SCRATCH))) {
    const found = await stat(join(cache, name)).catch(() => undefined);
    if (found && Date.now() - found.mtimeMs > ABANDONED_AFTER_MS) await remove(join(cache, name));
  }
}

async function inflateInto(dir: string, signal?: AbortSignal): Promise<void> {
  const { extract } = await import('tar-fs');
  const inflate = (name: string, target: NodeJS.WritableStream): Promise<void> => {
    const packed = createReadStream(join(packageFolder() ?? '', 'bin', `${name}.br`), { highWaterMark: 2 ** 22 });
    return pipeline(packed, createBrotliDecompress({ chunkSize: 2 ** 21 }), target, { signal });
  };
  await inflate(PROGRAM, createWriteStream(join(dir, PROGRAM), { mode: 0o700, flush: true }));
  for (const name of ARCHIVES) await inflate(`${name}.tar`, extract(dir, AS_OWN_FILES));
}

/** The folder appears whole, by one rename, so neither a crash nor a second process can leave half of it. */
export async function unpackEmbedded(program: string, signal?: AbortSignal): Promise<void> {
  const dir = dirname(program);
  if (isComplete(dir)) return;
  const cache = dirname(dir);
  await mkdir(cache, { recursive: true, mode: 0o700 });
  await removeAbandoned(cache);
  const scratch = await mkdtemp(join(cache, SCRATCH));
  try {
    await inflateInto(scratch, signal);
    await writeFile(join(scratch, 'fonts.conf'), fillTemplate('browser/fonts.conf', { dir }));
    if (existsSync(dir) && !isComplete(dir)) await remove(dir);
    await rename(scratch, dir);
  } catch (error) {
    if (!isComplete(dir)) throw error;
  } finally {
    await remove(scratch);
  }
}

/** The shipped libraries need a newer glibc than Chromium does, so they are used only where it lacks its own. */
export async function embeddedEnvironment(program: string): Promise<NodeJS.ProcessEnv> {
  const { execa } = await import('execa');
  const dir = dirname(program);
  const env = { ...process.env, FONTCONFIG_FILE: join(dir, 'fonts.conf') };
  const { failed } = await execa(program, ['--version'], { reject: false, timeout: 10_000 });
  if (!failed) return env;
  return { ...env, LD_LIBRARY_PATH: [join(dir, 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter) };
}
