import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/cli.ts', 'src/index.ts'],
  platform: 'node',
  target: 'node20',
  fixedExtension: false,
  dts: false,
  shims: true,
  inputOptions: { resolve: { mainFields: ['module', 'main'] } },
  define: { 'process.env.NODE_ENV': '"production"', 'process.env.DEV': '"false"' },
  deps: {
    alwaysBundle: [/^(?!playwright|@sparticuz|open$|conf$|execa$|simple-git$|chokidar$|tar-fs$|parse5$)/],
    neverBundle: ['react-devtools-core'],
    onlyBundle: false,
  },
});
