import { build } from 'tsdown';

// Not tsdown's own command, which greets a user of Node 20 with a warning that is meant for developers.
await build({ outDir: process.argv[2], logLevel: 'warn' });
