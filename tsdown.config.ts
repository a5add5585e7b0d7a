import { resolve } from 'node:path';
import { defineConfig, type UserConfig } from 'tsdown';
import { designJsonSchema } from './scripts/bundle/design-schema.js';
import { libraryPatches } from './scripts/bundle/library-patches.js';
import { licenceNotices } from './scripts/bundle/licence-notices.js';
import { plainBuiltins } from './scripts/bundle/plain-builtins.js';
import { startUpChunks } from './scripts/bundle/start-up-chunks.js';

/** Loaded from node_modules, on demand. Each must be in `dependencies`; every other import is bundled. */
const INSTALLED = ['conf', 'execa', 'open', 'playwright', 'simple-git'];

const shared: UserConfig = {
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  checks: { pluginTimings: false },
};

const code: UserConfig = {
  ...shared,
  entry: ['src/cli.ts', 'src/index.ts'],
  dts: false,
  shims: true,
  // Names are kept, so that a stack trace from --verbose can be read.
  minify: { compress: true, mangle: false },
  outputOptions: {
    comments: false,
    codeSplitting: { groups: startUpChunks({ help: resolve('src/cli.ts'), engine: resolve('src/cli/run.ts') }) },
  },
  inputOptions: { resolve: { mainFields: ['module', 'main'] } },
  define: { 'process.env.NODE_ENV': '"production"' },
  deps: { neverBundle: INSTALLED, alwaysBundle: (id) => !INSTALLED.includes(id), onlyBundle: false },
  plugins: [
    libraryPatches(),
    plainBuiltins('help'),
    licenceNotices('THIRD-PARTY-NOTICES.txt'),
    designJsonSchema('design.schema.json'),
  ],
};

const types: UserConfig = { ...shared, entry: 'src/index.ts', dts: { emitDtsOnly: true } };

// Declarations take several times as long as the code, and only a package needs them.
export default defineConfig(process.env.DRAFTLINE_BUILD_TYPES ? [code, types] : [code]);
