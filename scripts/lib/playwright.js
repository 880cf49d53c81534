import { findHeadlessShell, requireChromium } from './chromium.js';
import { run, scriptOf, toolEnvironment } from './run.js';

/**
 * Runs Playwright against the production build, which the caller has prepared.
 * @param {string[]} args
 * @param {Record<string, string>} [variables]
 * @returns {Promise<void>}
 */
export async function runPlaywright(args, variables) {
  const chromium = await requireChromium();
  const env = {
    ...toolEnvironment,
    ...variables,
    CHROMIUM_PATH: chromium,
    LIGHT_CHROMIUM_PATH: findHeadlessShell() ?? chromium,
  };
  run(process.execPath, [scriptOf('@playwright/test', 'playwright'), 'test', ...args], { env });
}
