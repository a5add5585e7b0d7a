import '../bin/require-node.js';
import { ensureDependencies } from './dependencies.js';
import { ensurePackaged } from './dist.js';
import { undoLinkToClone } from './global-git-install.js';
import { orExit } from './run.js';

orExit(undoLinkToClone);
orExit(ensureDependencies);
orExit(ensurePackaged);
