import { inCheckout, readJson, root } from './checkout.js';
import { npm } from './run.js';

/** npm writes its own record of node_modules last, so an install that was cut short does not count. */
function matchesLockfile() {
  const wanted = readJson(inCheckout('package-lock.json'))?.packages;
  const installed = readJson(inCheckout('node_modules', '.package-lock.json'))?.packages;
  if (!wanted || !installed) return false;
  return Object.entries(wanted).every(
    ([path, { version, optional }]) => !path || (installed[path] ? installed[path].version === version : optional),
  );
}

// An outer npm hands its settings down through the environment: --global, --prefix, --omit, --dry-run and so on.
const WHATEVER_THE_SETTINGS = [
  `--prefix=${root.replace(/[\\/]$/, '')}`,
  '--global=false',
  '--location=project',
  '--include=dev',
  '--include=optional',
  '--dry-run=false',
  '--package-lock=true',
];

export function ensureDependencies() {
  if (matchesLockfile()) return;
  console.error('Installing what Draftline needs…');
  // Without --ignore-scripts, `prepare` would lead back here.
  npm([
    'install',
    ...WHATEVER_THE_SETTINGS,
    '--ignore-scripts',
    '--no-save',
    '--no-audit',
    '--no-fund',
    '--loglevel=warn',
  ]);
}
