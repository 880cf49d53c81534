// Takes the pictures that the README and the manifest show, from the demo.

import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { requireChromium } from './lib/chromium.js';
import { prepareForTests } from './lib/prepare.js';

const FOLDER = 'public/screenshots';
const HOUR_SHOWN = 11;
const DESKTOP = { viewport: { width: 1280, height: 800 } };
const PHONE = { viewport: { width: 390, height: 780 }, deviceScaleFactor: 2, isMobile: true, hasTouch: true };

await prepareForTests();
const { chromium, expect } = await import('@playwright/test');
const { default: sharp } = await import('sharp');

// A zone in which it is late morning. These names have their sign the wrong way round.
const hoursAhead = HOUR_SHOWN - new Date().getUTCHours();
const timezoneId = `Etc/GMT${hoursAhead > 0 ? '-' : '+'}${Math.abs(hoursAhead)}`;
const server = spawn(process.execPath, ['dist/server/cli/main.js', '--demo'], {
  env: { ...process.env, HOST: '127.0.0.1', PORT: '0', PUBLIC_URL: undefined, TZ: timezoneId },
  stdio: ['ignore', 'pipe', 'inherit'],
});
process.on('exit', () => server.kill());

/** @returns {Promise<string>} */
async function readFirstLink() {
  for await (const line of createInterface(server.stdout)) {
    const [link] = /http\S+\/enter\/\S+/.exec(line) ?? [];
    if (link) return link;
  }
  throw new Error('The demo did not start.');
}

/**
 * @param {import('@playwright/test').Page} page
 * @param {string} name
 * @returns {Promise<void>}
 */
async function save(page, name) {
  const picture = await page.screenshot({ animations: 'disabled' });
  await sharp(picture).png({ palette: true, dither: 0 }).toFile(`${FOLDER}/${name}.png`);
}

const link = await readFirstLink();
const browser = await chromium.launch({ executablePath: await requireChromium() });
const common = /** @type {const} */ ({ timezoneId, locale: 'en-GB', serviceWorkers: 'block' });

const desktop = await browser.newPage({ ...common, ...DESKTOP });
await desktop.goto(link);
await expect(desktop.getByTestId('message').first()).toBeVisible();

// The phone goes first, while everything is still unread.
const phone = await browser.newPage({ ...common, ...PHONE });
await phone.context().addCookies(await desktop.context().cookies());
await phone.goto(new URL('/channels', link).href);
await expect(phone.getByText('Three would let you see the wells too.')).toBeVisible();
await expect(phone.getByTestId('sync-complete')).toBeAttached();
await save(phone, 'phone');

await desktop.getByRole('navigation').getByRole('link', { name: 'voyage-42' }).click();
await desktop.getByRole('main').getByText('6 replies').click();
await expect(desktop.getByTestId('thread-pane').getByText('The deck is ready.')).toBeVisible();
await desktop.context().setOffline(true);
await expect(desktop.getByTestId('offline-indicator').first()).toBeVisible();
await desktop.getByTestId('thread-input').fill('Calling him now. Fair winds!');
await desktop.getByTestId('thread-input').press('Enter');
await expect(desktop.getByTestId('status-pending')).toBeVisible();
await desktop.mouse.move(0, 0);
await save(desktop, 'desktop');

await browser.close();
server.kill();
