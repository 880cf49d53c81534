import { findHeadlessShell, requireChromium } from './chromium.js';
import { prepareBuild } from './prepare.js';
import { run, scriptOf, toolEnvironment } from './run.js';

/**
 * Runs Playwright against a fresh production build.
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export async function runPlaywright(args) {
  await prepareBuild();
  const chromium = await requireChromium();
  const env = { ...toolEnvironment, CHROMIUM_PATH: chromium, LIGHT_CHROMIUM_PATH: findHeadlessShell() ?? chromium };
  run(process.execPath, [scriptOf('@playwright/test', 'playwright'), 'test', ...args], { env });
}
