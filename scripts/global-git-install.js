import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './checkout.js';

/**
 * To install from git, npm runs a second `npm install` in a temporary clone. That one inherits `--global`, and so puts
 * a link to the clone in the very place where the first is about to unpack. The clone is then deleted, and the
 * installation with it. So the link is turned back into a folder.
 *
 * This is enough only because package.json has `bundleDependencies`: npm unpacks such a package before its other
 * dependencies, which would otherwise be half written when the link appears. React is named there for being small.
 */
export function undoLinkToClone() {
  const { _PACOTE_NO_PREPARE_: isGitInstall, npm_config_global: global, npm_config_location: location } = process.env;
  if (!isGitInstall || (global !== 'true' && location !== 'global')) return;
  const lib = process.platform === 'win32' ? '' : 'lib';
  const place = join(process.env.npm_config_global_prefix ?? '', lib, 'node_modules', 'draftline');
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== realpathSync(root)) return;
  unlinkSync(place);
  mkdirSync(place);
}
