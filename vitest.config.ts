import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: {
      '@': fileURLToPath(new URL('src', import.meta.url)),
      // Vite would pick its ES module, and Node gives the server's libraries the other: two copies of every class.
      graphql: 'graphql/index.js',
    },
  },
  test: {
    include: ['{src,test}/**/*.test.ts'],
    maxWorkers: 2,
    testTimeout: 40_000,
    expect: { poll: { timeout: 15_000, interval: 15 } },
  },
});
