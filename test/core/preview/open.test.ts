import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import open from 'open';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { openInBrowser } from '../../../src/core/preview/open.ts';

vi.mock('open', () => ({ default: vi.fn() }));
beforeEach(() => {
  open.mockReset().mockResolvedValue({});
  vi.stubEnv('BROWSER', undefined);
  vi.stubEnv('DISPLAY', ':0');
});
afterEach(() => vi.unstubAllEnvs());

it('opens a URL as it is, and a file by its URL', async () => {
  expect([await openInBrowser('http://127.0.0.1:3047/'), await openInBrowser('-a #1.html')]).toEqual([true, true]);
  expect(open.mock.calls).toEqual([['http://127.0.0.1:3047/'], [pathToFileURL(resolve('-a #1.html')).href]]);
});

it('opens nothing with BROWSER=none', async () => {
  vi.stubEnv('BROWSER', 'none');
  expect(await openInBrowser('index.html')).toBe(false);
  expect(open).not.toHaveBeenCalled();
});

it.runIf(process.platform === 'linux')('opens nothing without a display', async () => {
  for (const name of ['DISPLAY', 'WAYLAND_DISPLAY', 'WSL_DISTRO_NAME']) vi.stubEnv(name, undefined);
  expect(await openInBrowser('index.html')).toBe(false);
});

it('says no instead of throwing', async () => {
  open.mockRejectedValue(new Error('No opener'));
  expect(await openInBrowser('index.html')).toBe(false);
});
