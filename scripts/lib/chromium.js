import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { scriptOf, tryRun } from './run.js';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const HEADLESS_SHELL = 'chromium-headless-shell';

/**
 * @param {string} command
 * @returns {string[]}
 */
function placesOf(command) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, command));
}

/** @returns {Promise<string | undefined>} */
async function findChromium() {
  const { chromium } = await import('@playwright/test');
  return [...COMMANDS.flatMap(placesOf), chromium.executablePath()].find((path) => existsSync(path));
}

/** @returns {void} */
function installChromium() {
  console.log('No Chromium found. Installing one.');
  if (
    tryRun(process.execPath, [scriptOf('@playwright/test', 'playwright'), 'install', 'chromium', '--no-shell'], {
      timeout: 180_000,
    })
  )
    return;
  if (process.getuid?.() !== 0 || !tryRun('apt-get', ['update'])) return;
  tryRun(
    'apt-get',
    [
      'install',
      '-y',
      '--no-install-recommends',
      'chromium',
      HEADLESS_SHELL,
      'fonts-liberation',
      'fonts-noto-color-emoji',
    ],
    {
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    },
  );
}

/**
 * Looks at CHROMIUM_PATH, the PATH and Playwright's own, then installs one. Ends the process without one.
 * @returns {Promise<string>}
 */
export async function requireChromium() {
  const chosen = process.env.CHROMIUM_PATH;
  if (!chosen && !(await findChromium())) installChromium();
  const path = chosen || (await findChromium());
  if (path && existsSync(path)) return path;
  console.error(
    chosen
      ? `CHROMIUM_PATH is set to ${chosen}, but there is no such file.`
      : 'The browser tests need Chromium, and none could be installed. Install it, or set CHROMIUM_PATH.',
  );
  process.exit(1);
}

/**
 * The same engine without a browser around it, which takes less CPU. A Chromium that was chosen is used for everything.
 * @returns {string | undefined}
 */
export function findHeadlessShell() {
  return process.env.CHROMIUM_PATH ? undefined : placesOf(HEADLESS_SHELL).find((path) => existsSync(path));
}
