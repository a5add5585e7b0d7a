import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

// Tests never read the developer's own settings or git identity, and never open a window.
const home = mkdtempSync(join(tmpdir(), 'draftline-home-'));
Object.assign(process.env, {
  DRAFTLINE_HOME: home,
  BROWSER: 'none',
  GIT_CONFIG_GLOBAL: join(home, 'gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
});
afterAll(() => rmSync(home, { recursive: true, force: true }));
