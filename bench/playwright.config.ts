import { defineConfig } from '@playwright/test';
import { common } from '../playwright.config';

export default defineConfig({
  ...common,
  testDir: '.',
  outputDir: '../test-results',
  workers: 1,
  timeout: 600_000,
  reporter: [['list'], ['./support/table-reporter.ts']],
});
