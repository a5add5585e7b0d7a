import { spawnSync } from 'node:child_process';
import { isBuiltin } from 'node:module';
import { join } from 'node:path';
import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { NARROW } from '../../scripts/bundle/library-patches.js';
import { inCheckout } from '../../scripts/checkout.js';
import { folder, read, readJson } from '../support/folders.ts';

const manifest = readJson(inCheckout('package.json'));

/** Every file and package that the bundle can load. dist/ may also hold the chunks of earlier builds. */
function reachable(specifier, found = new Set()) {
  if (found.has(specifier)) return found;
  found.add(specifier);
  const code = specifier.startsWith('./') ? read(inCheckout('dist', specifier)) : '';
  for (const [, next] of code.matchAll(/(?:[}\s]from|\bimport\(?|__require\()["`]([\w@.][\w@./:-]*)["`]/g))
    reachable(next, found);
  return found;
}

describe('the bundle', () => {
  it('loads only packages that a user will have', () => {
    const packages = [...reachable('./cli.js', reachable('./index.js'))].filter(
      (id) => !id.startsWith('./') && !isBuiltin(id),
    );
    expect(packages).toContain('playwright');
    expect(packages.filter((name) => !(name in manifest.dependencies))).toEqual([]);
  });

  it('carries the licences of what it holds', () => {
    const notices = read(inCheckout('dist', 'THIRD-PARTY-NOTICES.txt'));
    for (const name of ['ink', 'react', 'zod', 'commander']) {
      expect(notices).toMatch(new RegExp(`^${name} [\\d.]+ \\(MIT\\)\\n\\n.*MIT`, 'm'));
    }
  });
});

describe('the short cuts that are patched into string-width', () => {
  const letters = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
  const matching = (pattern) => letters.filter((letter) => pattern.test(letter));

  it('find every emoji of one code unit', () => {
    expect(matching(/\p{Emoji_Presentation}/u)).toEqual(matching(/^\p{RGI_Emoji}$/v));
  });

  it('take as one column wide only what is', () => {
    expect(matching(NARROW).filter((letter) => stringWidth(letter.repeat(2)) !== 2)).toEqual([]);
  });
});

describe('the launcher', () => {
  function versionOn(node) {
    const pretend = `Object.defineProperty(process.versions, 'node', { value: '${node}' });`;
    const preload = join(folder({ 'pretend.cjs': pretend }), 'pretend.cjs');
    return spawnSync(process.execPath, ['--require', preload, inCheckout('bin', 'draftline.js'), '--version'], {
      encoding: 'utf8',
    });
  }

  it.each(['18.20.4', '20.9.0'])('says that Node %s is too old', (node) => {
    const stderr = expect.stringContaining(`needs Node 20.19 or newer, and this is Node ${node}`);
    expect(versionOn(node)).toMatchObject({ status: 1, stdout: '', stderr });
  });

  it.each(['20.19.0', '22.12.0', '24.0.0'])('starts on Node %s', (node) => {
    expect(versionOn(node)).toMatchObject({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
  });
});

it('has a lockfile that names no registry, so that it installs from any', () => {
  const { packages } = readJson(inCheckout('package-lock.json'));
  expect(Object.keys(packages).filter((path) => packages[path].resolved)).toEqual([]);
});
