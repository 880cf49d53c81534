import { defineConfig } from '@playwright/test';
import { common } from '../../playwright.config';

export default defineConfig({
  ...common,
  testDir: '.',
  outputDir: '../../test-results',
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 45_000 },
});
