import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, chromium, expect, type BrowserContextOptions, type Page } from '@playwright/test';
import { Api } from '../../test/support/api';
import { ServerProcess } from '../../test/support/server-process';
import { Profile } from './profile';
import { Screen } from './screen';
import { addWorkspace } from './workspace';

export { expect };

export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

interface DeviceOptions extends BrowserContextOptions {
  /** Lets the service worker in, and waits until it has the shell. */
  installed?: boolean;
  /** Has a profile that no other test uses: for an empty HTTP cache, or to change the context, as its clock does. */
  fresh?: boolean;
  /** Has a browser of its own with its profile on disk, which a restart and background sync need. */
  persistent?: boolean;
  path?: string;
  host?: string;
  /** Runs before each tab loads. */
  prepare?: (page: Page) => Promise<unknown>;
}

/** A browser with a link of its own, and its first tab. */
export class Device extends Screen {
  constructor(
    page: Page,
    readonly profile: Profile,
    readonly url: string,
    private readonly prepare: DeviceOptions['prepare'],
  ) {
    super(page);
  }

  get context() {
    return this.profile.context;
  }

  get link() {
    return this.profile.link;
  }

  /** Playwright goes on listing the workers of a profile's earlier tests. */
  get worker() {
    return this.context.serviceWorkers().at(-1)!;
  }

  async newTab(path = '/chat') {
    const tab = new Screen(await this.context.newPage());
    await this.prepare?.(tab.page);
    await tab.page.goto(this.url + path);
    return tab;
  }

  /** Leaves no tab open. */
  async restartBrowser() {
    await this.context.close();
    await this.profile.start();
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
  /** Gives the test a server of its own, with these variables. */
  serverEnv: Record<string, string> | undefined;
  server: ServerProcess;
  /** The owner of a workspace that no other test sees. */
  owner: Api;
  member: Api;
  general: string;
  /** With an account, the browser starts with only that account's cookie. */
  open: (account: Api | null, options?: DeviceOptions) => Promise<Device>;
}

interface WorkerFixtures {
  workerFolder: string;
  /** Starts it on first use. */
  sharedServer: () => Promise<ServerProcess>;
  /** Wiped profiles, each with the options that it was made with. */
  spareProfiles: Map<Profile, string>;
}

// eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
async function temporaryFolder({}, use: (folder: string) => Promise<void>) {
  const folder = mkdtempSync(join(tmpdir(), 'waypost-'));
  await use(folder);
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

export const test = base.extend<Fixtures, WorkerFixtures>({
  workerFolder: [temporaryFolder, { scope: 'worker' }],
  sharedServer: [
    async ({ workerFolder }, use) => {
      const server = new ServerProcess(join(workerFolder, 'data'));
      let started: Promise<ServerProcess> | undefined;
      await use(() => (started ??= server.start()));
      await server.kill();
    },
    { scope: 'worker' },
  ],
  spareProfiles: [
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- so that the profiles close before these go
    async ({ browser, workerFolder }, use) => {
      const profiles = new Map<Profile, string>();
      await use(profiles);
      for (const profile of profiles.keys()) await profile.close();
    },
    { scope: 'worker' },
  ],

  serverEnv: [undefined, { option: true }],
  folder: temporaryFolder,
  server: async ({ folder, serverEnv, sharedServer }, use) => {
    const server = await (serverEnv ? new ServerProcess(join(folder, 'data'), serverEnv).start() : sharedServer());
    await use(server);
    if (serverEnv) await server.kill();
    const logged = server.errors + server.output;
    server.errors = server.output = '';
    expect(logged).not.toMatch(/"level":[456]0|Error|Warning/);
  },
  owner: async ({ server, serverEnv }, use) => {
    const invitation = serverEnv ? server.ownerInvite : await addWorkspace(server);
    await use(await new Api(server.url).signUp(invitation, 'Owner', `owner@${randomUUID().slice(0, 8)}.example.org`));
  },
  member: async ({ owner }, use) => use(await owner.invite('Member')),
  general: async ({ owner }, use) => use(await owner.general()),

  open: async ({ browser, launchOptions, server, workerFolder, spareProfiles }, use) => {
    /** Those that may be used again have their options beside them. */
    const inUse = new Map<Profile, string | undefined>();

    async function takeProfile(options: BrowserContextOptions, persistent: boolean, isReusable: boolean) {
      const key = isReusable ? JSON.stringify([persistent, options]) : undefined;
      const [spare] = [...spareProfiles].find(([, other]) => other === key) ?? [];
      const path = join(workerFolder, randomUUID());
      const launch = () =>
        persistent
          ? chromium.launchPersistentContext(path, { ...launchOptions, ...options })
          : browser.newContext(options);
      const profile = spare ?? new Profile(launch, server, path);
      spareProfiles.delete(profile);
      inUse.set(profile, key);
      if (!spare) await Promise.all([profile.start(), profile.link.start()]);
      return Object.assign(profile, { server });
    }

    await use(async (account, deviceOptions = {}) => {
      const {
        installed,
        fresh,
        persistent = false,
        path = '/chat',
        host,
        prepare,
        permissions,
        ...options
      } = deviceOptions;
      const serviceWorkers = installed ? 'allow' : 'block';
      const profile = await takeProfile({ serviceWorkers, ...options }, persistent, !fresh && !host);
      const url = profile.link.url.replace('127.0.0.1', host ?? '127.0.0.1');
      if (permissions) await profile.context.grantPermissions(permissions);
      if (account) {
        // Otherwise the device reports it, at some moment in the test.
        await account.act({ kind: 'setTimeZone', timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone });
        const [name, value] = account.cookie.split('=') as [string, string];
        await profile.context.addCookies([{ name, value, url, httpOnly: true, expires: Date.now() / 1000 + 3600 }]);
      }
      const device = new Device(await profile.context.newPage(), profile, url, prepare);
      await prepare?.(device.page);
      await device.page.goto(url + path);
      if (account) await device.expectInSync();
      if (installed) await device.installed();
      return device;
    });

    for (const [profile, key] of inUse) {
      await (key ? profile.wipe() : profile.close());
      if (key) spareProfiles.set(profile, key);
    }
    expect([...inUse.keys()].flatMap(({ errors }) => errors.splice(0))).toEqual([]);
  },
});

/** For a test that stops its server, or needs one that nobody has signed up to. */
export const testWithOwnServer = test.extend({ serverEnv: {} });
