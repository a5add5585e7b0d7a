import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { inCheckout } from '../../scripts/checkout.js';

/** Installs the tools that a benchmark compares with, which are no dependencies. Returns their folder. */
export function installPeers(...packages) {
  const dir = inCheckout('node_modules', '.cache', `draftline-peers-${packages.join('-')}`);
  mkdirSync(dir, { recursive: true });
  if (!existsSync(join(dir, 'package-lock.json'))) {
    execFileSync('npm', ['install', ...packages, '--prefix', dir, '--ignore-scripts', '--no-audit', '--no-fund']);
  }
  return dir;
}
