import type { BrowserContext, Page } from '@playwright/test';
import { FaultProxy } from '../../test/support/fault-proxy';

/**
 * A browser profile with a link of its own. Most of a first start goes on a new renderer and on compiling the app,
 * so a profile can be wiped and used again: its process and compiled scripts stay, and nothing that the app stored.
 */
export class Profile {
  context!: BrowserContext;
  readonly errors: string[] = [];
  readonly link = new FaultProxy(() => this.server.port);
  /** Without it, the renderer would end with a test's last tab. */
  blankPage!: Page;

  constructor(
    private readonly launch: () => Promise<BrowserContext>,
    public server: { port: number },
    /** Only a persistent profile has any files there. */
    readonly folder: string,
  ) {}

  async start() {
    this.context = await this.launch();
    this.blankPage = this.context.pages()[0] ?? (await this.context.newPage());
    this.context.on('weberror', (error) => this.errors.push(String(error.error().stack)));
    this.context.on(
      'console',
      (message) => /Content Security Policy/.test(message.text()) && this.errors.push(message.text()),
    );
  }

  async closeTabs() {
    for (const page of this.context.pages()) if (page !== this.blankPage) await page.close();
  }

  async wipe() {
    await this.closeTabs();
    this.link.cut();
    const devtools = await this.context.newCDPSession(this.blankPage);
    await devtools.send('Storage.clearDataForOrigin', { origin: this.link.url, storageTypes: 'all' });
    // DevTools would keep a worker running although its registration has gone.
    await devtools.send('ServiceWorker.enable');
    await devtools.send('ServiceWorker.stopAllWorkers');
    await Promise.all([devtools.detach(), this.context.setOffline(false), this.context.clearPermissions()]);
    this.link.restore();
    this.link.requests.length = 0;
  }

  async close() {
    await Promise.all([this.context.close(), this.link.stop()]);
  }
}
