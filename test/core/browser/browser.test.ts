import { chmodSync, existsSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { downloadBrowser } from '../../../src/core/browser/download.ts';
import { embeddedEnvironment, embeddedProgram, unpackEmbedded } from '../../../src/core/browser/embedded.ts';
import { findBrowsers } from '../../../src/core/browser/find.ts';

import { launchBrowser } from '../../../src/core/browser/launch.ts';
import { writeFile } from '../../../src/core/workspace/write.ts';
import { folder, read } from '../../support/folders.ts';

// Playwright reads this once, when it is first imported.
const playwrightHome = folder();
process.env.PLAYWRIGHT_BROWSERS_PATH = playwrightHome;
delete process.env.DRAFTLINE_BROWSER;
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const BROKEN = '#!/bin/sh\necho "libfoo.so is missing" >&2\nexit 1\n';
function programs(files) {
  const dir = folder(files);
  for (const name of Object.keys(files)) chmodSync(join(dir, name), 0o755);
  return dir;
}
const hasEmbedded = embeddedProgram() !== undefined;
const hasOneOffPath = ['/opt/google/chrome', '/opt/microsoft/msedge', '/snap/bin/chromium'].some(existsSync);

describe.skipIf(process.platform === 'win32')('the search', () => {
  it('takes only the named browser, and the variable before the setting', async () => {
    const dir = programs({ one: BROKEN, two: BROKEN });
    expect(await findBrowsers(join(dir, 'one'))).toEqual([{ name: 'one', path: join(dir, 'one'), source: 'named' }]);
    vi.stubEnv('DRAFTLINE_BROWSER', 'two');
    vi.stubEnv('PATH', dir);
    expect(await findBrowsers(join(dir, 'one'))).toMatchObject([{ path: join(dir, 'two') }]);
  });

  it('never falls back from a named browser', async () => {
    const dir = programs({ broken: BROKEN });
    await expect(launchBrowser({ setting: join(dir, 'absent') })).rejects.toMatchObject({ code: 'browser-not-found' });
    await expect(launchBrowser({ setting: join(dir, 'broken') })).rejects.toMatchObject({
      code: 'browser-failed',
      message: expect.stringContaining('libfoo.so is missing'),
    });
  });

  it("puts Playwright's own first, once its installation is complete", async () => {
    const [, revision] = (await import('playwright')).chromium.executablePath().match(/chromium-(\d+)/);
    const home = join(playwrightHome, `chromium_headless_shell-${revision}`);
    onTestFinished(() => rmSync(home, { recursive: true }));
    writeFile(home, 'shell/chrome-headless-shell', BROKEN);
    chmodSync(join(home, 'shell/chrome-headless-shell'), 0o755);
    vi.stubEnv('PATH', programs({ chromium: BROKEN }));
    const sources = async () => [...new Set((await findBrowsers()).map(({ source }) => source))];
    const others = ['installed', ...(hasEmbedded ? ['embedded'] : [])];
    expect(await sources()).toEqual(others);
    writeFile(home, 'INSTALLATION_COMPLETE', '');
    expect(await sources()).toEqual(['playwright', ...others]);
  });

  it('tries the sandbox first, except as root', async () => {
    const dir = programs({ browser: '#!/bin/sh\necho "$*" >> "$0.log"\nexit 1\n' });
    for (const user of [1000, 0]) {
      vi.spyOn(process, 'getuid').mockReturnValue(user);
      await expect(launchBrowser({ setting: join(dir, 'browser') })).rejects.toThrow('would not start');
    }
    const launches = read(dir, 'browser.log').trim().split('\n');
    expect(launches.map((flags) => flags.includes('--no-sandbox'))).toEqual([false, true, true]);
  });
});

describe.runIf(hasEmbedded)('the embedded browser', () => {
  it('unpacks whole, whatever came before and whoever else is unpacking', async () => {
    const home = folder({ 'cache/unpacking-crashed/chromium': 'half' });
    utimesSync(join(home, 'cache/unpacking-crashed'), 0, 0);
    vi.stubEnv('DRAFTLINE_HOME', home);
    const program = embeddedProgram();
    await expect(unpackEmbedded(program, AbortSignal.abort())).rejects.toThrow();
    expect(readdirSync(join(home, 'cache'))).toEqual([]);
    await Promise.all([unpackEmbedded(program), unpackEmbedded(program)]);
    expect(readdirSync(join(home, 'cache'))).toEqual([expect.stringMatching(/^chromium-\d/)]);
    rmSync(program);
    await unpackEmbedded(program);
    expect(existsSync(program)).toBe(true);
  });

  it('uses its own libraries only when it cannot start without them', async () => {
    vi.stubEnv('LD_LIBRARY_PATH', undefined);
    const dir = programs({ lacking: BROKEN, content: '#!/bin/sh\n' });
    expect((await embeddedEnvironment(join(dir, 'lacking'))).LD_LIBRARY_PATH).toBe(join(dir, 'lib'));
    expect((await embeddedEnvironment(join(dir, 'content'))).LD_LIBRARY_PATH).toBeUndefined();
  });

  it.skipIf(hasOneOffPath)('takes over from a browser that will not start, and adds no signal handler', async () => {
    vi.stubEnv('PATH', programs({ chromium: BROKEN }));
    const handlers = () => ['SIGINT', 'SIGTERM', 'SIGHUP'].map((signal) => process.listenerCount(signal));
    const before = handlers();
    const { browser, source, version, close } = await launchBrowser();
    onTestFinished(close);
    expect({ source, version }).toEqual({ source: 'embedded', version: expect.stringMatching(/^\d+\./) });
    expect(handlers()).toEqual(before);
    const page = await browser.newPage();
    await page.setContent('<span>Tools</span>');
    expect((await page.locator('span').boundingBox()).width).toBeGreaterThan(20);
    await close();
    expect(browser.isConnected()).toBe(false);
  });

  it.skipIf(hasOneOffPath)('ends in no-browser when even it cannot be used', async () => {
    vi.stubEnv('PATH', folder());
    vi.stubEnv('DRAFTLINE_HOME', folder({ cache: 'a file is in the way' }));
    const message = expect.stringContaining(dirname(embeddedProgram()));
    await expect(launchBrowser()).rejects.toMatchObject({ code: 'no-browser', message });
  });
});

describe('the download', () => {
  const installer = (code) => join(folder({ 'install.cjs': code }), 'install.cjs');

  it('asks for the headless shell alone', async () => {
    const script = installer('require("fs").writeFileSync(__filename + ".log", process.argv.slice(2).join(" "))');
    await downloadBrowser({ installer: script });
    expect(read(`${script}.log`)).toBe('install --no-remove chromium-headless-shell');
  });

  it('says why it failed', async () => {
    const script = installer('console.error("Error: getaddrinfo ENOTFOUND"); process.exitCode = 1');
    await expect(downloadBrowser({ installer: script })).rejects.toMatchObject({
      code: 'download-failed',
      message: 'The browser could not be downloaded: getaddrinfo ENOTFOUND.',
    });
  });

  it('stops on abort', async () => {
    const controller = new AbortController();
    const download = downloadBrowser({
      installer: installer('setInterval(() => {}, 1000)'),
      signal: controller.signal,
    });
    controller.abort(new Error('Left'));
    await expect(download).rejects.toThrow('Left');
  });
});
