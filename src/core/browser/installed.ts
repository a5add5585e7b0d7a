import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { listFolder } from '../workspace/read.ts';

export interface Program {
  name: string;
  path: string;
}

const BRANDS = [
  {
    name: 'Google Chrome',
    commands: ['google-chrome-stable', 'google-chrome'],
    linux: '/opt/google/chrome/chrome',
    windows: 'Google/Chrome/Application/chrome.exe',
  },
  {
    name: 'Microsoft Edge',
    commands: ['microsoft-edge-stable', 'microsoft-edge'],
    linux: '/opt/microsoft/msedge/msedge',
    windows: 'Microsoft/Edge/Application/msedge.exe',
  },
  {
    name: 'Chromium',
    commands: ['chromium', 'chromium-browser'],
    linux: '/snap/bin/chromium',
    windows: 'Chromium/Application/chrome.exe',
  },
];

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Where a shell would look for `command`. */
export const placesOnPath = (command: string): string[] =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .flatMap((dir) => [join(dir, command), ...(process.platform === 'win32' ? [join(dir, `${command}.exe`)] : [])]);

export const programInApp = (app: string, name: string): string => join(app, 'Contents', 'MacOS', name);

function usualPlaces({ name, linux, windows }: (typeof BRANDS)[number]): string[] {
  if (process.platform === 'darwin') {
    return ['/', homedir()].map((home) => programInApp(join(home, 'Applications', `${name}.app`), name));
  }
  if (process.platform !== 'win32') return [linux];
  const homes = [process.env.LOCALAPPDATA, process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)']];
  return homes.flatMap((home) => (home ? [join(home, windows)] : []));
}

export function installedBrowsers(): Program[] {
  const seen = new Set<string>();
  return BRANDS.flatMap((brand) =>
    [...brand.commands.flatMap(placesOnPath), ...usualPlaces(brand)].filter(isProgram).flatMap((path) => {
      const real = realpathSync(path);
      if (seen.has(real)) return [];
      seen.add(real);
      return [{ name: brand.name, path }];
    }),
  );
}

/** Playwright tells where its full Chromium would be, installed or not. Its headless shell lies beside that. */
export async function playwrightBrowsers(): Promise<Program[]> {
  const full = (await import('playwright')).chromium.executablePath();
  const [, home, revision] = full.match(/^(.*)[\\/]chromium-(\d+)[\\/]/) ?? [];
  if (!home) return [];
  const shellDir = join(home, `chromium_headless_shell-${revision}`);
  const shell = process.platform === 'win32' ? 'chrome-headless-shell.exe' : 'chrome-headless-shell';
  const shells = listFolder(shellDir).map((entry) => join(shellDir, entry.name, shell));
  return [
    ...shells.map((path) => ({ name: 'Chrome Headless Shell', path, dir: shellDir })),
    { name: 'Chrome for Testing', path: full, dir: join(home, `chromium-${revision}`) },
  ]
    .filter(({ path, dir }) => isProgram(path) && existsSync(join(dir, 'INSTALLATION_COMPLETE')))
    .map(({ name, path }) => ({ name, path }));
}
