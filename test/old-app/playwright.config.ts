import { defineConfig } from '@playwright/test';
import { common } from '../../playwright.config';

export default defineConfig({
  ...common,
  testDir: '.',
  outputDir: '../../test-results',
  workers: 2,
  timeout: 120_000,
});
