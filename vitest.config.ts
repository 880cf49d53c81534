import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: {
    alias: [
      { find: '@', replacement: fileURLToPath(new URL('src', import.meta.url)) },
      // Vite would pick its ES module, and Node gives the server's libraries the other: two copies of every class.
      { find: /^graphql$/, replacement: 'graphql/index.js' },
      {
        find: '@noble/hashes/scrypt.js',
        replacement: fileURLToPath(new URL('test/support/native-scrypt.ts', import.meta.url)),
      },
    ],
  },
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'sqlite', include: ['{src,test}/**/*.test.ts'], exclude: ['test/postgres', 'test/package'] },
      },
      {
        extends: true,
        test: {
          name: 'postgres',
          include: ['test/{server,postgres}/*.test.ts'],
          globalSetup: 'test/support/start-postgres.ts',
        },
      },
    ],
    setupFiles: ['test/support/cheap-passwords.ts'],
    maxWorkers: 3,
    // Optimising this short-lived code costs more than it saves.
    execArgv: ['--max-opt=1'],
    // Loading the server anew for each file would take as long as the tests do.
    isolate: false,
    testTimeout: 40_000,
    expect: { poll: { timeout: 15_000, interval: 15 } },
  },
});
