import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    globalSetup: ['test/support/build.ts'],
    setupFiles: ['test/support/isolate.ts'],
  },
});
