import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('../../../src', import.meta.url)) } },
  test: {
    include: ['test/package/object-storage/*.test.ts'],
    globalSetup: 'test/support/start-postgres.ts',
    testTimeout: 120_000,
    // The first run may install SeaweedFS.
    hookTimeout: 600_000,
    expect: { poll: { timeout: 15_000 } },
  },
});
