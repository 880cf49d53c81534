import { defineConfig, type PlaywrightTestConfig } from '@playwright/test';

const disabledFeatures = [
  // Chromium draws parts of its own window as web pages, which costs a second of CPU for each context.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'InitialWebUI', 'SpareRendererForSitePerProcess'],
  // This list replaces Playwright's, so what it relies on is repeated.
  ...['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'HttpsUpgrades', 'PaintHolding'],
  ...['HttpsFirstBalancedModeAutoEnable', 'MediaRouter', 'OptimizationHints', 'NetworkTimeServiceQuerying'],
];

const args = [
  // Nothing but loopback resolves, and a name under .test gives a page with no secure context.
  '--host-resolver-rules=MAP waypost.test 127.0.0.1, MAP localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--disable-gpu',
  '--disable-software-rasterizer',
  `--disable-features=${disabledFeatures.join()}`,
];

/** What the benchmarks and the slower suites share with these tests. */
export const common: PlaywrightTestConfig = {
  fullyParallel: true,
  forbidOnly: true,
  retries: 0,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: { actionTimeout: 15_000, launchOptions: { executablePath: process.env.CHROMIUM_PATH, args } },
};

// These need notifications, background sync, or optimised code to hash their files.
const NEED_WHOLE_BROWSER = /(installed-app|notifications|service-worker|uploads)\.spec/;
// Lets the fault proxy spare each test the compiling of the whole app.
const CODE_CACHE_HINT = '--enable-blink-features=CacheStorageCodeCacheHint';

export default defineConfig({
  ...common,
  testDir: 'e2e',
  // Most of a test's time is spent waiting on a link that is down on purpose.
  workers: 3,
  timeout: 90_000,
  projects: [
    {
      name: 'whole',
      testMatch: NEED_WHOLE_BROWSER,
      use: { launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: [...args, CODE_CACHE_HINT] } },
    },
    {
      name: 'light',
      testIgnore: NEED_WHOLE_BROWSER,
      use: {
        reducedMotion: 'reduce',
        launchOptions: {
          executablePath: process.env.LIGHT_CHROMIUM_PATH,
          // Optimising pays off only in pages that live longer than these.
          args: [...args, CODE_CACHE_HINT, '--js-flags=--max-opt=1'],
        },
      },
    },
  ],
});
