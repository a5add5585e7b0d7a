import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { inCheckout } from '../checkout.js';
import { node } from '../run.js';

/** Compiles and runs a small program against the package that is installed in `cwd`. */
export function checkLibrary(cwd) {
  copyFileSync(inCheckout('scripts', 'check-install', 'consumer.ts'), join(cwd, 'consumer.ts'));
  const tsc = inCheckout('node_modules', 'typescript', 'bin', 'tsc');
  node([tsc, '--strict', '--module', 'nodenext', '--resolveJsonModule', '--outDir', 'out', 'consumer.ts'], { cwd });
  node([join('out', 'consumer.js')], { cwd });
}
