import { defineConfig } from '@playwright/test';
import { common } from '../../playwright.config';

// An install may compile SQLite twice.
export default defineConfig({
  ...common,
  testDir: '.',
  testIgnore: 'object-storage/**',
  outputDir: '../../test-results',
  workers: 1,
  timeout: 1_800_000,
});
