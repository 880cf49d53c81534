import { defineConfig } from '@playwright/test';
import { common } from '../../playwright.config';

export default defineConfig({
  ...common,
  testDir: '.',
  outputDir: '../../test-results',
  use: { ...common.use, reducedMotion: 'reduce' },
  workers: 2,
  timeout: 240_000,
});
