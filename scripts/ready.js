import '../bin/require-node.js';
import { ensureDependencies } from './dependencies.js';
import { ensureBuilt } from './dist.js';
import { orExit } from './run.js';

orExit(ensureDependencies);
orExit(ensureBuilt);
