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
  // A microphone that beeps. A page still needs the permission.
  '--use-fake-device-for-media-stream',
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

// The tag of tests that need notifications, a microphone, background sync, a process for each tab, or optimised code to hash a file.
const NEEDS_WHOLE_BROWSER = /@whole/;
// Lets the fault proxy spare each test the compiling of the whole app.
const CODE_CACHE_HINT = '--enable-blink-features=CacheStorageCodeCacheHint';
// One renderer for all tabs of a profile, so that each load finds the app compiled. Optimising it further does not pay.
const KEEP_COMPILED_CODE = [
  '--renderer-process-limit=1',
  '--disable-site-isolation-trials',
  '--js-flags=--no-flush-bytecode --max-opt=1',
];

export default defineConfig({
  ...common,
  testDir: 'e2e',
  // Most of a test's time is spent waiting on a link that is down on purpose.
  workers: 3,
  timeout: 90_000,
  projects: [
    {
      name: 'whole',
      grep: NEEDS_WHOLE_BROWSER,
      // Each worker takes seconds to start, and this one's browser is used again.
      workers: 1,
      use: { launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: [...args, CODE_CACHE_HINT] } },
    },
    {
      name: 'light',
      grepInvert: NEEDS_WHOLE_BROWSER,
      use: {
        reducedMotion: 'reduce',
        launchOptions: {
          executablePath: process.env.LIGHT_CHROMIUM_PATH,
          args: [...args, CODE_CACHE_HINT, ...KEEP_COMPILED_CODE],
        },
      },
    },
  ],
});
