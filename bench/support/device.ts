import { setTimeout as sleep } from 'node:timers/promises';
import { expect, type Page } from '@playwright/test';
import type { Page as StoredPage } from '@/engine/store/schema';
import { Screen } from '../../e2e/support/screen';
import type { Api } from '../../test/support/api';
import type { Link } from './link';
import { textsOf } from './messages';
import type { Stage } from './stage';

// By then a page has loaded what it put off, and has checked its database.
const START_UP = 1_500;
// The service worker tries a waiting outbox three times before it gives up.
const WORKER_ATTEMPTS = 4_000;

interface Identity {
  link: Link;
  account: Api;
  channelId: string;
}

/** The production app in a browser of its own. */
export class Device extends Screen {
  private constructor(
    page: Page,
    private readonly stage: Stage,
    private readonly identity: Identity,
    private readonly profile: string,
  ) {
    super(page);
  }

  static async signIn(stage: Stage, identity: Identity) {
    const device = await Device.#launch(stage, identity, stage.folder());
    await device.installed();
    await device.expectInSync();
    return device;
  }

  static async #launch(stage: Stage, identity: Identity, profile: string) {
    const context = await stage.browser(profile);
    const [name, value] = identity.account.cookie.split('=') as [string, string];
    await context.addCookies([{ name, value, url: identity.link.url }]);
    const page = context.pages()[0]!;
    await page.goto(`${identity.link.url}/chat`);
    return new Device(page, stage, identity, profile);
  }

  get link() {
    return this.identity.link;
  }

  get channelId() {
    return this.identity.channelId;
  }

  close() {
    return this.page.context().close();
  }

  /** Starts a copy of this closed browser's profile, offline. */
  async openCopy() {
    this.link.cut();
    const copy = await Device.#launch(this.stage, this.identity, this.stage.folder(this.profile));
    await copy.expectOffline();
    await sleep(START_UP);
    return copy;
  }

  async goOffline() {
    this.link.cut();
    await this.expectOffline();
  }

  async reload() {
    await this.page.reload();
    await this.input.waitFor({ timeout: 60_000 });
    await sleep(START_UP);
  }

  /** Fills the outbox while offline. The app queues the first message, and the others are stored as copies of that. */
  async holdBack(count: number) {
    const [first, ...texts] = textsOf(count);
    await this.goOffline();
    await this.send(first!);
    await this.page.evaluate(async (lines) => {
      const { store, view } = probes.engine();
      const model = [...view.get().overlay.sends.values()][0]!;
      const texts = lines.split('\n');
      while (texts.length > 0) {
        const some = texts.splice(0, 2_000);
        await store.write(async (transaction) => {
          const device = (await transaction.get('meta', 'device')) as { id: string; counter: number };
          let order = device.counter;
          for (const text of some) {
            const [id, messageId] = [store.environment.newId(), store.environment.newId()];
            const action = { ...model.action, messageId, text };
            transaction.put('outbox', ++order, { ...model, order, id, action, subject: `message:${messageId}` });
          }
          transaction.put('meta', 'device', { ...device, counter: order });
        });
      }
    }, texts.join('\n'));
    await this.reload();
    await expect(this.id('pending-count')).toHaveText(String(count));
    await sleep(WORKER_ATTEMPTS - START_UP);
  }

  /** From the link's return until the server's word on every waiting message has been stored and read back. */
  drain() {
    this.link.restore();
    return this.page.evaluate(async () => {
      const { view } = probes.engine();
      const startedAt = performance.now();
      dispatchEvent(new Event('online'));
      const drainedAt = await new Promise<number>((resolve) =>
        view.subscribe(() => view.get().outbox.waitingCount === 0 && resolve(performance.now())),
      );
      return drainedAt - startedAt;
    });
  }

  /** From the link's return until the message at `position` has been stored. */
  catchUp(position: number) {
    this.link.restore();
    return this.page.evaluate(async (position) => {
      const stopWatching = probes.watchLongTasks();
      const stored = probes.committed<StoredPage>('pages', ({ messages }) => messages.at(-1)?.position === position);
      const startedAt = performance.now();
      dispatchEvent(new Event('online'));
      const time = (await stored) - startedAt;
      await probes.painted('[data-message-text]', `No${position - 1} `);
      return { time, longTasks: stopWatching() };
    }, position);
  }

  /** What is left after a collection, in MB. */
  async heap() {
    const devtools = await this.page.context().newCDPSession(this.page);
    await devtools.send('HeapProfiler.collectGarbage');
    return (await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6;
  }
}
