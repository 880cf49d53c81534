import { defineConfig } from '@playwright/test';

const disabledFeatures = [
  // Chromium draws parts of its own window as web pages, which costs a second of CPU for each context.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'InitialWebUI', 'SpareRendererForSitePerProcess'],
  // This list replaces Playwright's, so what it relies on is repeated.
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'HttpsUpgrades', 'PaintHolding'],
  ...['HttpsFirstBalancedModeAutoEnable', 'MediaRouter', 'OptimizationHints', 'NetworkTimeServiceQuerying'],
];

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: true,
  retries: 0,
  // Most of a test's time is spent waiting on a link that is down on purpose.
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    actionTimeout: 15_000,
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: [
        // Nothing but loopback resolves, and a name under .test gives a page with no secure context.
        '--host-resolver-rules=MAP waypost.test 127.0.0.1, MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
        '--disable-gpu',
        '--disable-software-rasterizer',
        `--disable-features=${disabledFeatures.join()}`,
      ],
    },
  },
});
