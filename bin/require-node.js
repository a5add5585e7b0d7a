// Runs before anything else, so it keeps to syntax that an old Node can read.
const oldest = require('../package.json').engines.node.replace('>=', '');
const [wantedMajor, wantedMinor] = oldest.split('.').map(Number);
const [major, minor] = process.versions.node.split('.').map(Number);

if (major < wantedMajor || (major === wantedMajor && minor < wantedMinor)) {
  console.error(`Draftline needs Node ${oldest} or newer, and this is Node ${process.versions.node}.`);
  console.error('Install a newer one from nodejs.org, then try again.');
  process.exit(1);
}
