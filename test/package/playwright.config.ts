import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config';

// An install may compile SQLite twice.
export default defineConfig({
  ...tests,
  testDir: '.',
  outputDir: '../../test-results',
  workers: 1,
  timeout: 1_800_000,
});
