import { spawn, spawnSync } from 'node:child_process';
import { expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { PASSWORD } from '../support/api';
import { freePort } from '../support/free-port';

export const ENTER = '\n';

export const byId = (testId: string) => `[data-testid="${testId}"]`;

/** The little that is needed of a browser which Playwright cannot drive. */
export interface Driver {
  open: (url: string) => Promise<unknown>;
  evaluate: (expression: string) => Promise<unknown>;
  type: (selector: string, keys: string) => Promise<unknown>;
  click: (selector: string) => Promise<unknown>;
  chooseFile: (selector: string, path: string) => Promise<unknown>;
  screenshot: () => Promise<Buffer>;
  close: () => Promise<unknown>;
}

function findProgram(debianPackage: string, ...names: string[]) {
  const path = names.map((name) => spawnSync('which', [name], { encoding: 'utf8' }).stdout.trim()).find(Boolean);
  if (!path) throw new Error(`${names[0]} is not installed. On Debian: apt-get install ${debianPackage}`);
  return path;
}

async function startFirefox(downloadFolder: string): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findProgram('firefox-esr', 'firefox-esr', 'firefox'),
    defaultViewport: { width: 1200, height: 800 },
    timeout: 120_000,
    extraPrefsFirefox: {
      // Firefox's own background requests stay on this machine.
      'network.dns.forceResolve': '127.0.0.1',
      'browser.download.folderList': 2,
      'browser.download.dir': downloadFolder,
    },
  });
  const page = await browser.newPage();
  return {
    open: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    type: (selector, keys) => page.type(selector, keys),
    click: (selector) => page.click(selector),
    chooseFile: async (selector, path) => (await page.$(selector))!.uploadFile(path),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}

async function startWebKit(): Promise<Driver> {
  const port = await freePort();
  const command = ['--auto-servernum', findProgram('webkit2gtk-driver', 'WebKitWebDriver'), `--port=${port}`];
  // In a process group of its own, so that the display and the browser end with it.
  const child = spawn(findProgram('xvfb', 'xvfb-run'), command, { detached: true, stdio: 'ignore' });
  const end = () => process.kill(-child.pid!);

  const call = async (path: string, body?: object, method = body ? 'POST' : 'GET') => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  const { sessionId } = await expect(() => call('/status'))
    .toPass({ timeout: 60_000 })
    .then(() => call('/session', { capabilities: {} }))
    .catch((error) => (end(), Promise.reject(error)));
  const session = `/session/${sessionId}`;
  await call(`${session}/window/rect`, { width: 1200, height: 800 }).catch(() => {});

  const act = async (selector: string, action: string, body: object) => {
    const [element] = Object.values(await call(`${session}/element`, { using: 'css selector', value: selector }));
    await call(`${session}/element/${element}/${action}`, body);
  };
  const type = (selector: string, keys: string) => act(selector, 'value', { text: keys.replaceAll(ENTER, '\uE007') });
  return {
    open: (url) => call(`${session}/url`, { url }),
    evaluate: (expression) => call(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    type,
    click: (selector) => act(selector, 'click', {}),
    chooseFile: type,
    screenshot: async () => Buffer.from(await call(`${session}/screenshot`), 'base64'),
    close: () => call(session, undefined, 'DELETE').finally(end),
  };
}

export const browsers = { Firefox: startFirefox, WebKit: startWebKit };

export function expectTextsOf(browser: Driver, selector: string) {
  return expect.poll(() =>
    browser.evaluate(`[...document.querySelectorAll('${selector}')].map((node) => node.textContent)`),
  );
}

/** Resolves once the service worker is in charge. */
export async function signIn(browser: Driver, url: string, email: string) {
  await browser.open(`${url}/sign-in`);
  await expect.poll(() => browser.evaluate(`document.querySelectorAll('input[type=password]').length`)).toBe(1);
  await browser.type('input[autocomplete=username]', email);
  await browser.type('input[type=password]', PASSWORD + ENTER);
  await expect.poll(() => browser.evaluate(`document.querySelectorAll('textarea').length`)).toBe(1);
  await expect.poll(() => browser.evaluate('navigator.serviceWorker.controller?.state')).toBe('activated');
}
