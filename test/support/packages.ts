import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { shippedFile } from '../../src/core/workspace/installation.ts';

const FILES = ['package.json', 'package-lock.json'];

/**
 * A folder with the packages of `test/packages/<name>` installed, which later runs use again. They are kept out of
 * Draftline's own dependencies, which `npm start` would have to install, and out of reach of its `node_modules`.
 */
export async function installed(name) {
  const source = shippedFile('test', 'packages', name);
  const hash = FILES.reduce((sum, file) => sum.update(readFileSync(join(source, file))), createHash('sha256'));
  const dir = join(tmpdir(), `draftline-packages-${name}-${hash.digest('hex').slice(0, 12)}`);
  if (existsSync(dir)) return dir;
  const fresh = mkdtempSync(`${dir}-`);
  for (const file of FILES) cpSync(join(source, file), join(fresh, file));
  await execa('npm', ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd: fresh });
  try {
    renameSync(fresh, dir);
  } catch (error) {
    // Another test file may have installed them in the meantime.
    if (!existsSync(dir)) throw error;
    rmSync(fresh, { recursive: true });
  }
  return dir;
}
