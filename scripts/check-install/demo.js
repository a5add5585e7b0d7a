import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { run, StepFailed } from '../run.js';

const HAS_EMBEDDED = process.platform === 'linux' && process.arch === 'x64';

/** A PATH with Node alone on it, and an empty folder for Playwright's browsers. */
function withoutBrowsers(scratch) {
  const bare = join(scratch, 'bare');
  mkdirSync(bare);
  symlinkSync(process.execPath, join(bare, 'node'));
  return { PATH: bare, PLAYWRIGHT_BROWSERS_PATH: bare, DRAFTLINE_BROWSER: '' };
}

/** Runs the installed command in an empty folder. Returns a line about what it found. */
export function checkDemo({ commands, scratch, hideBrowsers }) {
  const cwd = join(scratch, 'project');
  mkdirSync(cwd);
  const hidden = hideBrowsers && HAS_EMBEDDED ? withoutBrowsers(scratch) : {};
  const env = { ...process.env, ...hidden, BROWSER: 'none', DRAFTLINE_HOME: join(scratch, 'home') };
  const shell = process.platform === 'win32';
  const program = shell ? `"${join(commands, 'draftline.cmd')}"` : join(commands, 'draftline');
  const resultOf = (command) =>
    JSON.parse(run(program, [command, '--json'], { cwd, env, shell, stdio: ['ignore', 'pipe', 2] })).result;

  const { healthScore } = resultOf('demo');
  if (typeof healthScore !== 'number') throw new StepFailed('The demo gave no health score.');
  const browser = resultOf('doctor').checks.find(({ id }) => id === 'browser');
  return `the demo scored ${healthScore} in ${browser.detail}`;
}
