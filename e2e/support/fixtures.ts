import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, chromium, expect, type BrowserContext, type BrowserContextOptions } from '@playwright/test';
import { Api } from '../../test/support/api';
import { FaultProxy } from '../../test/support/fault-proxy';
import { Screen } from './screen';
import { ServerProcess } from '../../test/support/server-process';

export { expect };

export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

interface DeviceOptions extends BrowserContextOptions {
  /** Keeps its profile on disk, which a restart and background sync need. */
  persistent?: boolean;
  path?: string;
  host?: string;
  /** Runs before the first page opens. */
  prepare?: (context: BrowserContext) => Promise<unknown>;
}

/** A browser with a link of its own, and its first tab. */
export class Device extends Screen {
  context!: BrowserContext;
  link!: FaultProxy;
  url = '';
  relaunch!: () => Promise<BrowserContext>;

  async newTab(path = '/chat') {
    const tab = new Screen(await this.context.newPage());
    await tab.page.goto(this.url + path);
    return tab;
  }

  async restartBrowser() {
    await this.context.close();
    this.context = await this.relaunch();
    return this.newTab();
  }

  async goOffline() {
    this.link.cut();
    await this.expectOffline();
  }

  async goOnline() {
    this.link.restore();
    await this.tellOnline();
  }
}

interface Fixtures {
  folder: string;
  serverEnv: Record<string, string>;
  server: ServerProcess;
  owner: Api;
  member: Api;
  general: string;
  /** With an account, the browser starts with only that account's cookie. */
  open: (account: Api | null, options?: DeviceOptions) => Promise<Device>;
}

export const test = base.extend<Fixtures>({
  serverEnv: [{}, { option: true }],
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'waypost-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  },
  server: async ({ folder, serverEnv }, use) => {
    const server = await new ServerProcess(join(folder, 'data'), serverEnv).start();
    await use(server);
    await server.kill();
    expect(server.errors + server.output).not.toMatch(/"level":[456]0|Error|Warning/);
  },
  owner: async ({ server }, use) => use(await new Api(server.url).signUp(server.ownerInvite, 'Owner')),
  member: async ({ owner }, use) => use(await owner.invite('Member')),
  general: async ({ owner }, use) => use(await owner.general()),

  open: async ({ browser, launchOptions, server, folder }, use) => {
    const devices: Device[] = [];
    const pageErrors: string[] = [];

    await use(async (account, { persistent, path = '/chat', host = '127.0.0.1', prepare, ...options } = {}) => {
      const link = await new FaultProxy(() => server.port).start();
      const url = link.url.replace('127.0.0.1', host);
      const profile = mkdtempSync(join(folder, 'profile-'));
      const relaunch = async () => {
        const context = await (persistent
          ? chromium.launchPersistentContext(profile, { ...launchOptions, ...options })
          : browser.newContext(options));
        context.on('weberror', (error) => pageErrors.push(String(error.error().stack)));
        context.on(
          'console',
          (message) => /Content Security Policy/.test(message.text()) && pageErrors.push(message.text()),
        );
        await prepare?.(context);
        return context;
      };

      const context = await relaunch();
      if (account) {
        const [name, value] = account.cookie.split('=') as [string, string];
        await context.addCookies([{ name, value, url, httpOnly: true, expires: Date.now() / 1000 + 3600 }]);
      }
      const device = Object.assign(new Device(await context.newPage()), { context, link, url, relaunch });
      devices.push(device);
      await device.page.goto(url + path);
      if (account) await device.expectInSync();
      return device;
    });

    for (const { context, link } of devices) await Promise.all([context.close(), link.stop()]);
    expect(pageErrors).toEqual([]);
  },
});
