import { ensureBuilt } from '../../scripts/dist.js';

// Tests that start the command line run dist/, which must match the source that the others import.
export function setup(project) {
  ensureBuilt();
  project.onTestsRerun(ensureBuilt);
}
